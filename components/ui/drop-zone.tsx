"use client";

import { FileIcon, Upload, X } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { type ComponentProps, type ReactNode, useState } from "react";
import { IconButton } from "./button";
import { cn } from "./cn";

interface DropZoneProps extends Omit<ComponentProps<"input">, "type" | "onChange"> {
  label: string;
  hint?: ReactNode;
  icon?: ReactNode;
  /** Dropped files are passed on whatever their type: the server knows best what it can read, and says why not. */
  onFiles(files: File[]): void;
}

export function DropZone({ label, hint, icon, onFiles, className, ...input }: DropZoneProps): ReactNode {
  const [over, setOver] = useState(false);

  function take(list: FileList | null): void {
    const files = [...(list ?? [])];
    if (files.length && !input.disabled) onFiles(input.multiple ? files : files.slice(0, 1));
  }

  return (
    <label
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        take(event.dataTransfer.files);
      }}
      className={cn(
        "relative flex cursor-pointer flex-col items-center justify-center rounded-xl border border-dashed border-border-strong bg-subtle px-6 py-8 text-center outline-focus transition-colors hover:border-outline has-focus-visible:outline-2 has-disabled:cursor-not-allowed has-disabled:opacity-60",
        over && "border-focus bg-accent-soft",
        className,
      )}
    >
      <input
        type="file"
        className="sr-only"
        onChange={(event) => {
          take(event.target.files);
          // So that choosing the same file again, once mended, counts as a change.
          event.target.value = "";
        }}
        {...input}
      />
      <span className="mb-3 flex size-9 items-center justify-center rounded-lg border bg-surface text-muted">
        {icon ?? <Upload aria-hidden />}
      </span>
      <span className="font-medium">{label}</span>
      {hint && <span className="mt-0.5 max-w-sm text-xs text-muted">{hint}</span>}
    </label>
  );
}

const UNITS = ["kilobyte", "megabyte", "gigabyte"];

export function FileSize({ bytes }: { bytes: number }): ReactNode {
  const power = bytes < 1e6 ? 0 : bytes < 1e9 ? 1 : 2;
  const size = Math.max(bytes && 0.1, bytes / 1000 ** (power + 1));
  return useFormatter().number(size, { style: "unit", unit: UNITS[power], maximumFractionDigits: size < 10 ? 1 : 0 });
}

export function FileRow({ file, onRemove }: { file: { name: string; size: number }; onRemove?(): void }): ReactNode {
  const t = useTranslations("ui");
  return (
    <div className="flex h-row items-center gap-2.5 rounded-lg border ps-3 pe-2">
      <FileIcon aria-hidden className="text-muted" />
      <bdi className="truncate font-medium">{file.name}</bdi>
      <span className="me-auto shrink-0 text-xs text-muted">
        <FileSize bytes={file.size} />
      </span>
      {onRemove && (
        <IconButton size="sm" label={t("remove", { name: file.name })} onClick={onRemove}>
          <X />
        </IconButton>
      )}
    </div>
  );
}

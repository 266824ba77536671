"use client";

import { Camera, ChevronDown, Crop, ImageIcon, Images, Link2, X } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { upload } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { Button, IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import type { ControlProps } from "@/components/ui/field";
import { Menu, MenuItem } from "@/components/ui/menu";
import { type FileInfo, IMAGE_ACCEPT } from "@/lib/modules/files/schema";
import { CameraDialog } from "./camera-dialog";
import { FileImage } from "./file-image";
import { LibraryDialog } from "./library-dialog";
import { LinkDialog } from "./link-dialog";
import { UploadButton } from "./upload-button";
import { useDroppedFiles } from "./use-dropped-files";

const FileDialog = dynamic(() => import("./file-dialog").then((module) => module.FileDialog));

interface ImageFieldProps extends Partial<ControlProps> {
  /** A file's id. */
  value: string | null | undefined;
  onChange(id: string | null): void;
  disabled?: boolean;
  /** For a private field: what is uploaded stays out of the library. */
  heldBack?: boolean;
}

/** The one image input: upload, drop, paste, link, camera or library, then crop. */
export function ImageField({ value, onChange, disabled, heldBack = false, ...control }: ImageFieldProps): ReactNode {
  const t = useTranslations("files.field");
  const { workspace } = useWorkspace();
  const [open, setOpen] = useState<{ dialog: "library" | "link" | "camera" | "edit"; url?: string }>();
  const [status, setStatus] = useState<{ uploading?: boolean; error?: string }>({});
  const close = (): void => setOpen(undefined);

  function choose(id: string | null): void {
    close();
    setStatus({});
    onChange(id);
  }

  async function send([file]: File[]): Promise<void> {
    if (!file) return;
    close();
    setStatus({ uploading: true });
    const result = await upload<FileInfo>(workspace.slug, "/files", { kind: "image", private: heldBack, file });
    if (result.ok) choose(result.data.id);
    else setStatus({ error: result.message });
  }

  const { over, handlers } = useDroppedFiles(send, (url) => setOpen({ dialog: "link", url }));

  return (
    <div
      role="group"
      aria-labelledby={control["aria-labelledby"]}
      aria-describedby={control["aria-describedby"]}
      tabIndex={-1}
      {...(!disabled && handlers)}
      className={cn(
        "flex flex-wrap items-center gap-3 rounded-lg border border-dashed border-border-strong p-2 outline-none transition-colors focus:border-focus",
        control["aria-invalid"] && "border-danger",
        over && "border-focus bg-accent-soft",
      )}
    >
      <span className="flex size-20 shrink-0 items-center justify-center overflow-hidden rounded-md bg-subtle text-muted">
        {value ? (
          <FileImage id={value} size="thumb" alt={t("current")} className="size-full object-contain" />
        ) : (
          <ImageIcon aria-hidden />
        )}
      </span>
      <div className="flex min-w-48 flex-1 flex-col gap-1.5">
        <div className="flex flex-wrap gap-1.5">
          <UploadButton
            id={control.id}
            accept={IMAGE_ACCEPT}
            disabled={disabled}
            loading={status.uploading}
            onFiles={send}
          >
            {t(value ? "replace" : "upload")}
          </UploadButton>
          <Menu
            align="start"
            trigger={
              <IconButton size="sm" variant="secondary" label={t("other_ways")} disabled={disabled}>
                <ChevronDown aria-hidden />
              </IconButton>
            }
          >
            {(
              [
                ["library", Images],
                ["link", Link2],
                ["camera", Camera],
              ] as const
            ).map(([dialog, Icon]) => (
              <MenuItem key={dialog} icon={<Icon aria-hidden />} onSelect={() => setOpen({ dialog })}>
                {t(dialog)}
              </MenuItem>
            ))}
          </Menu>
          {value && !disabled && (
            <>
              <Button size="sm" variant="ghost" icon={<Crop aria-hidden />} onClick={() => setOpen({ dialog: "edit" })}>
                {t("edit")}
              </Button>
              <IconButton size="sm" label={t("remove")} onClick={() => choose(null)}>
                <X aria-hidden />
              </IconButton>
            </>
          )}
        </div>
        <p aria-live="polite" className={cn("text-xs", status.error ? "text-danger" : "text-muted")}>
          {status.error ?? t(status.uploading ? "uploading" : "hint")}
        </p>
      </div>
      {open?.dialog === "link" && (
        <LinkDialog initialUrl={open.url} heldBack={heldBack} onChoose={choose} onClose={close} />
      )}
      {open?.dialog === "camera" && <CameraDialog onCapture={(photo) => send([photo])} onClose={close} />}
      {open?.dialog === "edit" && value && <FileDialog id={value} onClose={close} />}
      {open?.dialog === "library" && <LibraryDialog kind="image" onChoose={choose} onClose={close} />}
    </div>
  );
}

"use client";

import { Images, Pencil, X } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { upload } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { FileImage } from "@/components/files/file-image";
import { LibraryDialog } from "@/components/files/library-dialog";
import { UploadButton } from "@/components/files/upload-button";
import { Button, IconButton } from "@/components/ui/button";
import { DialogClose } from "@/components/ui/dialog";
import type { ControlProps } from "@/components/ui/field";
import { SortableList } from "@/components/ui/sortable-list";
import { type FileInfo, IMAGE_ACCEPT } from "@/lib/modules/files/schema";
import { FileName } from "./file-name";

const FileDialog = dynamic(() => import("@/components/files/file-dialog").then((module) => module.FileDialog));

interface ImagesInputProps extends ControlProps {
  value: string[];
  onChange(ids: string[]): void;
  max: number;
}

/** Several images, in an order: uploaded together, or picked from the library. */
export function ImagesInput({ value, onChange, max, ...control }: ImagesInputProps): ReactNode {
  const t = useTranslations("blocks.editor");
  const imageWord = useTranslations("blocks.fields")("image");
  const { workspace } = useWorkspace();
  const [picking, setPicking] = useState(false);
  const [edited, setEdited] = useState<string>();
  const [status, setStatus] = useState<{ uploading?: boolean; errors: string[] }>({ errors: [] });
  // The list may be changed while an upload is under way.
  const latest = useRef(value);
  latest.current = value;
  const full = value.length >= max && t("list_full", { max });
  const nameOf = (id: string): string => t("item", { name: imageWord, position: value.indexOf(id) + 1 });

  async function send(files: File[]): Promise<void> {
    setStatus({ uploading: true, errors: [] });
    const taken = files.slice(0, max - value.length);
    const [ids, errors]: [string[], string[]] = [[], taken.length < files.length ? [t("list_full", { max })] : []];
    for (const file of taken) {
      const result = await upload<FileInfo>(workspace.slug, "/files", { kind: "image", file }, { refresh: false });
      if (result.ok) ids.push(result.data.id);
      else errors.push(result.message);
    }
    onChange([...new Set([...latest.current, ...ids])]);
    setStatus({ errors });
  }

  return (
    <div
      role="group"
      aria-labelledby={control["aria-labelledby"]}
      aria-describedby={control["aria-describedby"]}
      className="grid gap-2"
    >
      {value.length > 0 && (
        <SortableList
          items={[...new Set(value)]}
          idOf={(id) => id}
          nameOf={nameOf}
          onMove={onChange}
          className="min-w-0 divide-y rounded-lg border"
        >
          {(id, handle) => (
            <div className="flex items-center gap-2 p-1">
              {handle}
              <FileImage id={id} size="thumb" className="size-9 shrink-0 rounded-md object-cover" />
              <FileName id={id} />
              <IconButton size="sm" label={t("edit_image", { name: nameOf(id) })} onClick={() => setEdited(id)}>
                <Pencil aria-hidden />
              </IconButton>
              <IconButton
                size="sm"
                label={t("remove_item", { name: nameOf(id) })}
                onClick={() => onChange(value.filter((each) => each !== id))}
              >
                <X aria-hidden />
              </IconButton>
            </div>
          )}
        </SortableList>
      )}
      <div className="flex flex-wrap gap-1.5">
        <UploadButton
          id={control.id}
          multiple
          accept={IMAGE_ACCEPT}
          loading={status.uploading}
          disabledReason={full}
          onFiles={send}
        >
          {t("upload_images")}
        </UploadButton>
        <Button size="sm" icon={<Images aria-hidden />} disabledReason={full} onClick={() => setPicking(true)}>
          {t("from_library")}
        </Button>
      </div>
      {status.errors.map((error, index) => (
        <p key={index} role="alert" className="text-xs text-danger">
          {error}
        </p>
      ))}
      {edited && <FileDialog id={edited} onClose={() => setEdited(undefined)} />}
      {picking && (
        <LibraryDialog
          kind="image"
          onChoose={(id) => full || onChange([...new Set([...value, id])])}
          onClose={() => setPicking(false)}
          footer={
            <>
              <span aria-live="polite" className="me-auto text-muted">
                {t("chosen_count", { count: value.length })} {full}
              </span>
              <DialogClose>
                <Button variant="primary">{t("done")}</Button>
              </DialogClose>
            </>
          }
        />
      )}
    </div>
  );
}

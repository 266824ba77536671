"use client";

import { FolderOpen, Images } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { api, upload } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { DropZone, FileRow } from "@/components/ui/drop-zone";
import { Progress } from "@/components/ui/progress";
import { IMAGE_ACCEPT } from "@/lib/modules/files/schema";
import { type Draft, MAX_PHOTO_ZIP_BYTES, MEGABYTE } from "@/lib/modules/imports/schema";
import { PhotoMatches } from "./photo-matches";
import type { Wizard } from "./use-wizard";

/** Small enough that a dropped connection loses little. */
const REQUEST_BYTES = 64 * MEGABYTE;
const REQUEST_FILES = 200;

const sizeOf = (files: { size: number }[]): number => files.reduce((sum, { size }) => sum + size, 0);

function inRequests(files: File[]): File[][] {
  const requests: File[][] = [];
  for (const file of files) {
    const last = requests.at(-1);
    if (last && last.length < REQUEST_FILES && sizeOf(last) + file.size <= REQUEST_BYTES) last.push(file);
    else requests.push([file]);
  }
  return requests;
}

export function PhotosStep({ wizard, onBusy }: { wizard: Wizard; onBusy(busy: boolean): void }): ReactNode {
  const t = useTranslations("imports.wizard");
  const errors = useTranslations("core.errors");
  const { slug } = useWorkspace().workspace;
  const { draft, preview, setDraft } = wizard;
  const [progress, setProgress] = useState<number | null>(null);
  const [failure, setFailure] = useState<string>();
  const folderInput = useRef<HTMLInputElement>(null);
  const path = `/import-drafts/${draft?.id}/photos`;

  async function send(files: File[]): Promise<string | undefined> {
    const huge = files.find(({ size }) => size > MAX_PHOTO_ZIP_BYTES);
    if (huge) return errors("file_too_large", { name: huge.name, megabytes: MAX_PHOTO_ZIP_BYTES / MEGABYTE });
    // A dropped folder arrives as a file that cannot be read.
    const readable = await files[0]
      ?.slice(0, 1)
      .arrayBuffer()
      .catch(() => null);
    if (readable === null) return t("dropped_folder");
    let sent = 0;
    for (const photos of inRequests(files)) {
      const onProgress = (share: number): void => setProgress((sent + share * sizeOf(photos)) / (sizeOf(files) || 1));
      const result = await upload<Draft>(slug, path, { photos }, { onProgress, refresh: false });
      if (!result.ok) return result.message;
      sent += sizeOf(photos);
      setDraft(result.data);
    }
  }

  async function take(files: File[]): Promise<void> {
    setProgress(0);
    onBusy(true);
    setFailure(await send(files));
    setProgress(null);
    onBusy(false);
  }

  async function clear(): Promise<void> {
    const result = await api<Draft>(slug, "DELETE", path, {}, { refresh: false });
    if (result.ok) setDraft(result.data);
    else setFailure(result.message);
  }

  const uploads = draft?.uploads ?? [];
  const name = uploads.length === 1 ? (uploads[0]?.name ?? "") : t("file_count", { count: uploads.length });
  return (
    <>
      <Card>
        <CardHeader title={t("photos_title")} description={t("photos_description")} />
        <CardBody className="flex flex-col gap-3">
          {failure && <Alert tone="danger" title={failure} />}
          {uploads.length > 0 && (
            <FileRow file={{ name, size: sizeOf(uploads) }} onRemove={progress === null ? clear : undefined} />
          )}
          <DropZone
            multiple
            className={uploads.length ? "py-4" : undefined}
            icon={<Images aria-hidden />}
            label={t(uploads.length ? "drop_more_photos" : "drop_photos")}
            hint={t("drop_photos_hint", { gigabytes: MAX_PHOTO_ZIP_BYTES / MEGABYTE / 1024 })}
            accept={`.zip,${IMAGE_ACCEPT}`}
            disabled={progress !== null}
            onFiles={take}
          />
          {progress === null ? (
            <Button
              variant="ghost"
              className="self-center"
              icon={<FolderOpen aria-hidden />}
              onClick={() => folderInput.current?.click()}
            >
              {t("choose_folder")}
            </Button>
          ) : (
            <Progress label={t("uploading")} value={progress} max={1} />
          )}
          <input
            hidden
            ref={folderInput}
            type="file"
            {...{ webkitdirectory: "" }}
            onChange={({ target }) => {
              void take([...(target.files ?? [])].filter((file) => !file.name.startsWith(".")));
              target.value = "";
            }}
          />
        </CardBody>
      </Card>
      {uploads.length > 0 && preview?.photos && (
        <PhotoMatches wizard={wizard} preview={preview} photos={preview.photos} />
      )}
    </>
  );
}

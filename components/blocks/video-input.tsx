"use client";

import { Film, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { upload } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { LibraryDialog } from "@/components/files/library-dialog";
import { UploadButton } from "@/components/files/upload-button";
import { Button, IconButton } from "@/components/ui/button";
import type { ControlProps } from "@/components/ui/field";
import { Progress } from "@/components/ui/progress";
import { isFileId } from "@/lib/modules/blocks/schema";
import { type FileInfo, MAX_VIDEO_BYTES, VIDEO_ACCEPT } from "@/lib/modules/files/schema";
import { AddressInput } from "./address-input";
import { FileName } from "./file-name";

interface VideoInputProps extends ControlProps {
  /** An address, or a library file's id. */
  value: string;
  onChange(value: string): void;
}

export function VideoInput({ value, onChange, ...control }: VideoInputProps): ReactNode {
  const t = useTranslations();
  const { workspace } = useWorkspace();
  const [picking, setPicking] = useState(false);
  const [sending, setSending] = useState<{ share: number; stop: AbortController }>();
  const [error, setError] = useState<string>();
  const megabytes = MAX_VIDEO_BYTES / 2 ** 20;

  async function send([file]: File[]): Promise<void> {
    if (!file) return;
    // The server would say the same, but only after minutes of uploading.
    if (file.size > MAX_VIDEO_BYTES) return setError(t("core.errors.file_too_large", { name: file.name, megabytes }));
    const stop = new AbortController();
    const onProgress = (share: number): void => setSending({ share, stop });
    setError(undefined);
    onProgress(0);
    const options = { onProgress, signal: stop.signal };
    const result = await upload<FileInfo>(workspace.slug, "/files", { kind: "video", file }, options);
    setSending(undefined);
    if (result.ok) onChange(result.data.id);
    else if (!stop.signal.aborted) setError(result.message);
  }

  return (
    <div className="grid grid-cols-1 gap-2">
      {isFileId(value) ? (
        <div className="flex items-center gap-2 rounded-lg border p-1 ps-2.5">
          <Film aria-hidden className="shrink-0 text-muted" />
          <FileName id={value} />
          <IconButton size="sm" label={t("blocks.editor.remove_video")} onClick={() => onChange("")}>
            <X aria-hidden />
          </IconButton>
        </div>
      ) : (
        <AddressInput {...control} value={value} onChange={onChange} />
      )}
      {sending ? (
        <div className="flex items-center gap-2">
          <Progress value={sending.share} max={1} label={t("blocks.editor.uploading_video")} />
          <Button size="sm" onClick={() => sending.stop.abort()}>
            {t("blocks.editor.stop_upload")}
          </Button>
        </div>
      ) : (
        <div className="flex flex-wrap gap-1.5">
          <UploadButton accept={VIDEO_ACCEPT} onFiles={send}>
            {t("blocks.editor.upload_video")}
          </UploadButton>
          <Button size="sm" icon={<Film aria-hidden />} onClick={() => setPicking(true)}>
            {t("blocks.editor.from_library")}
          </Button>
        </div>
      )}
      {error && (
        <p role="alert" className="text-xs text-danger">
          {error}
        </p>
      )}
      {picking && (
        <LibraryDialog
          kind="video"
          onChoose={(id) => (setPicking(false), onChange(id))}
          onClose={() => setPicking(false)}
        />
      )}
    </div>
  );
}

"use client";

import { type ReactNode, useState } from "react";
import { upload } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { UploadButton as PickFiles } from "@/components/files/upload-button";
import type { FileInfo } from "@/lib/modules/files/schema";
import { WIDE } from "./controls";

interface UploadButtonProps {
  label: string;
  hint?: string;
  accept: string;
  /** Gives the reason when the file cannot be used. */
  onUploaded(file: FileInfo): Promise<string | void> | string | void;
}

export function UploadButton({ label, hint, accept, onUploaded }: UploadButtonProps): ReactNode {
  const { slug } = useWorkspace().workspace;
  const [state, setState] = useState<{ busy?: boolean; error?: string }>({});

  async function send([file]: File[]): Promise<void> {
    if (!file) return;
    setState({ busy: true });
    const result = await upload<FileInfo>(slug, "/files", { file });
    setState({ error: (result.ok ? await onUploaded(result.data) : result.message) ?? undefined });
  }

  return (
    <div className={`${WIDE} flex flex-col gap-1`}>
      <PickFiles accept={accept} loading={state.busy} onFiles={send}>
        {label}
      </PickFiles>
      <p aria-live="polite" className={`text-xs empty:hidden ${state.error ? "text-danger" : "text-muted"}`}>
        {state.error ?? hint}
      </p>
    </div>
  );
}

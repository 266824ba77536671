"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { api } from "@/components/admin/api";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Spinner } from "@/components/ui/spinner";
import { isFinished } from "@/lib/core/schemas";
import type { FileInfo } from "@/lib/modules/files/schema";
import { FileImage } from "./file-image";

interface LinkDialogProps {
  /** Fetched at once, when the link was pasted or dropped outside the dialog. */
  initialUrl?: string;
  heldBack?: boolean;
  onChoose(id: string): void;
  onClose(): void;
}

/** The preview is the server's own copy, so it shows what will be kept and the other site never sees the browser. */
export function LinkDialog({ initialUrl = "", heldBack, onChoose, onClose }: LinkDialogProps): ReactNode {
  const t = useTranslations("files.link");
  const { workspace } = useWorkspace();
  const [url, setUrl] = useState(initialUrl);
  const [started, setStarted] = useState<{ id?: string; error?: string }>();
  const { data: file } = useApi<FileInfo>(started?.id ? `/files/${started.id}` : null, {
    poll: (latest) => (latest && isFinished(latest.status) ? 0 : 400),
  });
  const current = file?.id === started?.id ? file : undefined;
  const error = started?.error ?? current?.error ?? undefined;
  const ready = current?.status === "completed";
  const fetching = Boolean(started) && !error && !ready;

  function discard(): void {
    if (started?.id) void api(workspace.slug, "DELETE", `/files/${started.id}`);
  }

  async function fetchImage(link: string): Promise<void> {
    discard();
    setStarted({});
    const result = await api<FileInfo>(workspace.slug, "POST", "/files", { url: link, private: heldBack });
    setStarted(result.ok ? { id: result.data.id } : { error: result.fields?.url?.[0] ?? result.message });
  }

  const fetchInitial = useEffectEvent(() => initialUrl && fetchImage(initialUrl));
  useEffect(() => void fetchInitial(), []);

  return (
    <Dialog
      open
      title={t("title")}
      onOpenChange={() => {
        discard();
        onClose();
      }}
      footer={
        <Button variant="primary" disabled={!ready} onClick={() => current && onChoose(current.id)}>
          {t("use")}
        </Button>
      }
    >
      <Field label={t("label")} hint={t("hint")} error={error}>
        {(control) => (
          <div className="flex gap-2">
            <Input
              {...control}
              type="url"
              dir="ltr"
              placeholder={t("placeholder")}
              value={url}
              onChange={(event) => {
                setUrl(event.target.value);
                if ((event.nativeEvent as InputEvent).inputType === "insertFromPaste")
                  void fetchImage(event.target.value);
              }}
              onKeyDown={(event) => event.key === "Enter" && void fetchImage(url)}
            />
            <Button loading={fetching} onClick={() => fetchImage(url)}>
              {t("fetch")}
            </Button>
          </div>
        )}
      </Field>
      <div
        role="status"
        className="mt-4 flex h-56 items-center justify-center gap-2 rounded-lg bg-subtle text-muted empty:hidden"
      >
        {fetching && (
          <>
            <Spinner /> {t("fetching")}
          </>
        )}
        {ready && <FileImage id={current.id} alt={t("preview")} className="size-full object-contain" />}
      </div>
    </Dialog>
  );
}

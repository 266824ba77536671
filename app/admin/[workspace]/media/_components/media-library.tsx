"use client";

import { Download, ImageIcon, Link2, Pencil, Trash2, Upload } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { upload } from "@/components/admin/api";
import { notify } from "@/components/admin/notify";
import { Page, PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { FileDialog } from "@/components/files/file-dialog";
import { FileView } from "@/components/files/file-view";
import { LinkDialog } from "@/components/files/link-dialog";
import { useDroppedFiles } from "@/components/files/use-dropped-files";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import type { Selection } from "@/lib/core/paging";
import { permissions } from "@/lib/modules/files/manifest";
import { fileUrl } from "@/lib/modules/files/schema";
import { deleteSelected } from "../actions";

export function MediaLibrary(): ReactNode {
  const t = useTranslations("files");
  const { workspace, can } = useWorkspace();
  const input = useRef<HTMLInputElement>(null);
  const [editing, setEditing] = useState<string>();
  const [link, setLink] = useState<string>();
  const [progress, setProgress] = useState<{ done: number; total: number }>();
  const deletion = useAction(deleteSelected, {
    onSuccess: (counts) => notify({ title: t("library.deleted", counts) }),
  });
  const mayWrite = can(permissions.write);

  async function send(files: File[]): Promise<void> {
    const refusals: string[] = [];
    for (const [done, file] of files.entries()) {
      setProgress({ done: done + 1, total: files.length });
      const result = await upload(workspace.slug, "/files", { file });
      if (!result.ok) refusals.push(result.message);
    }
    setProgress(undefined);
    const added = files.length - refusals.length;
    if (added) notify({ title: t("library.uploaded", { count: added }), tone: "success" });
    if (!refusals.length) return;
    notify({
      title: t("library.refused", { count: refusals.length }),
      body: refusals.join("\n"),
      tone: "danger",
      modal: true,
    });
  }

  function remove(selection: Selection, title: string): Promise<unknown> {
    const confirm = {
      title,
      body: t("library.delete_body"),
      confirmLabel: t("library.delete"),
      tone: "danger" as const,
    };
    return deletion.run({ selection }, { confirm });
  }

  const { over, handlers } = useDroppedFiles(send, setLink);
  const uploadButton = mayWrite && (
    <Button
      variant="primary"
      icon={<Upload aria-hidden />}
      loading={Boolean(progress)}
      onClick={() => input.current?.click()}
    >
      {progress ? t("library.uploading", progress) : t("library.upload")}
    </Button>
  );

  return (
    <div tabIndex={-1} {...(mayWrite && handlers)} className={cn("min-h-full outline-none", over && "bg-accent-soft")}>
      <Page>
        <PageHeader
          title={t("label")}
          description={t("library.description")}
          actions={
            mayWrite && (
              <>
                <Button icon={<Link2 aria-hidden />} onClick={() => setLink("")}>
                  {t("field.link")}
                </Button>
                {uploadButton}
              </>
            )
          }
        />
        <FileView
          id="media"
          exportPath="/files/export"
          onOpen={mayWrite ? (file) => setEditing(file.id) : undefined}
          rowActions={({ id, name, status, use_count }) => [
            mayWrite && { label: t("library.edit"), icon: <Pencil />, onSelect: () => setEditing(id) },
            status === "completed" && {
              label: t("library.download"),
              icon: <Download />,
              href: fileUrl(workspace.slug, id, "large"),
              download: true,
            },
            can(permissions.delete) && {
              label: t("library.delete"),
              icon: <Trash2 />,
              tone: "danger",
              disabledReason: use_count > 0 && t("library.in_use"),
              onSelect: () => remove({ ids: [id] }, t("library.delete_title", { name })),
            },
          ]}
          bulkActions={[
            can(permissions.delete) && {
              label: t("library.delete"),
              icon: <Trash2 />,
              tone: "danger",
              onSelect: ({ selection, count, clear }) =>
                remove(selection, t("library.delete_many_title", { count: count ?? 0 })).then(clear),
            },
          ]}
          empty={{
            icon: <ImageIcon />,
            title: t("library.empty_title"),
            body: t("library.empty_body"),
            action: uploadButton,
          }}
        />
      </Page>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void send([...(target.files ?? [])]);
          target.value = "";
        }}
      />
      {editing && <FileDialog id={editing} onClose={() => setEditing(undefined)} />}
      {link !== undefined && (
        <LinkDialog initialUrl={link} onChoose={() => setLink(undefined)} onClose={() => setLink(undefined)} />
      )}
    </div>
  );
}

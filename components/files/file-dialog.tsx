"use client";

import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { api } from "@/components/admin/api";
import { FormDialog, TextareaField, TextField, useAppForm } from "@/components/admin/form";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { cn } from "@/components/ui/cn";
import { type FileDetails, type FileInfo, updateFileSchema } from "@/lib/modules/files/schema";
import { CropEditor } from "./crop-editor";
import { reloadImage } from "./file-image";
import { FileVideo } from "./file-video";

function Uses({ file }: { file: FileDetails }): ReactNode {
  const t = useTranslations("files");
  const { href } = useWorkspace();
  return (
    <div>
      <h3 className="mb-1 font-medium">{t("editor.used_in")}</h3>
      <ul className="max-h-32 overflow-y-auto text-muted">
        {file.uses.map((use, index) => (
          <li key={index} className="truncate py-1">
            <Link href={href(use.path)} dir="auto" className="text-accent-text underline">
              {use.label}
            </Link>
          </li>
        ))}
        {!file.use_count && <li>{t("use.unused")}</li>}
        {file.use_count > file.uses.length && (
          <li>{t("editor.more_uses", { count: file.use_count - file.uses.length })}</li>
        )}
      </ul>
    </div>
  );
}

function FileForm({ file, onSaved, onClose }: { file: FileDetails; onSaved(): void; onClose(): void }): ReactNode {
  const t = useTranslations("files.editor");
  const { workspace } = useWorkspace();
  const { id, name, crop, focal_point, alt } = file;
  const [mainLocale = "en"] = workspace.locales;
  const given = typeof alt === "string" ? { [mainLocale]: alt } : alt;
  const form = useAppForm({
    schema: updateFileSchema,
    defaultValues: {
      id,
      name,
      crop,
      focal_point,
      alt: { ...Object.fromEntries(workspace.locales.map((locale) => [locale, ""])), ...given },
    },
    submit: (values) => api<FileInfo>(workspace.slug, "PATCH", `/files/${id}`, values),
    success: t("saved"),
    onSuccess() {
      reloadImage(id);
      onSaved();
    },
  });
  const isImage = file.kind === "image" && file.status === "completed";

  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      title={name}
      width={isImage ? "xl" : "md"}
      submitLabel={t("save")}
    >
      <div className={cn("grid gap-5", isImage && "md:grid-cols-[3fr_2fr]")}>
        {isImage && (
          <CropEditor
            file={file}
            value={{ crop: form.watch("crop") ?? null, focal_point: form.watch("focal_point") ?? focal_point }}
            onChange={(change) => {
              if (change.crop !== undefined) form.setValue("crop", change.crop, { shouldDirty: true });
              if (change.focal_point) form.setValue("focal_point", change.focal_point, { shouldDirty: true });
            }}
          />
        )}
        <div className="flex min-w-0 flex-col gap-4">
          {file.error && <Alert tone="danger">{file.error}</Alert>}
          {file.kind === "video" && <FileVideo id={id} name={name} />}
          <TextField name="name" label={t("name")} />
          {isImage &&
            workspace.locales.map((locale) => (
              <TextareaField
                key={locale}
                name={`alt.${locale}`}
                label={workspace.locales.length > 1 ? `${t("alt")} (${locale})` : t("alt")}
                hint={locale === mainLocale && t("alt_hint")}
                optional
              />
            ))}
          <Uses file={file} />
        </div>
      </div>
    </FormDialog>
  );
}

/** A file's name and uses and, for an image, its crop, focal point and alt text. */
export function FileDialog({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const { data: file, mutate } = useApi<FileDetails>(`/files/${id}`);
  return file && <FileForm file={file} onSaved={() => void mutate()} onClose={onClose} />;
}

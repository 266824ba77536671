"use client";

import { FileText, Film, Type } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { RelativeTime } from "@/components/admin/date-time";
import { FileSize } from "@/components/ui/drop-zone";
import { Spinner } from "@/components/ui/spinner";
import { isFinished } from "@/lib/core/schemas";
import type { FileRow, ImageSize } from "@/lib/modules/files/schema";
import { FileImage } from "./file-image";

function Thumbnail({ file, size }: { file: FileRow; size: ImageSize }): ReactNode {
  if (file.kind === "image" && isFinished(file.status)) {
    return <FileImage id={file.id} size={size} className="size-full object-contain" />;
  }
  const icons = {
    pdf: <FileText aria-hidden />,
    font: <Type aria-hidden />,
    video: <Film aria-hidden />,
    image: <Spinner />,
  };
  return <span className="flex size-full items-center justify-center text-muted">{icons[file.kind]}</span>;
}

type FileViewProps = { id: string } & Partial<ComponentProps<typeof DataView<FileRow>>>;

/** The library as a data view, for its own screen and for choosing from. */
export function FileView(props: FileViewProps): ReactNode {
  const t = useTranslations("files");
  const pixels = ({ width, height }: FileRow): string => (width && height ? t("pixels", { width, height }) : "");
  const uses = (file: FileRow): string => t("use.count", { count: file.use_count });
  return (
    <DataView<FileRow>
      source="/files"
      label={t("label")}
      title={(file) => file.name}
      defaultLayout="grid"
      defaultSort="-created_at"
      poll={(files) => (files.every((file) => isFinished(file.status)) ? 0 : 1500)}
      columns={[
        {
          key: "name",
          label: t("columns.name"),
          sortable: true,
          cell: (file) => (
            <span className="flex items-center gap-2.5">
              <span className="size-7 shrink-0 overflow-hidden rounded-md bg-subtle">
                <Thumbnail file={file} size="thumb" />
              </span>
              <bdi className="truncate">{file.name}</bdi>
            </span>
          ),
        },
        { key: "kind", label: t("columns.kind"), cell: (file) => t(`kinds.${file.kind}`) },
        { key: "pixels", label: t("columns.pixels"), cell: pixels },
        {
          key: "size",
          label: t("columns.size"),
          sortable: true,
          align: "end",
          cell: (file) => <FileSize bytes={file.size} />,
        },
        { key: "use", label: t("columns.use"), cell: uses },
        {
          key: "created_at",
          label: t("columns.added"),
          sortable: true,
          cell: (file) => <RelativeTime value={file.created_at} />,
        },
      ]}
      filters={[
        { key: "kind", label: t("columns.kind") },
        { key: "use", label: t("columns.use") },
        { key: "created_at", label: t("columns.added"), type: "date" },
      ]}
      card={{
        image: (file) => <Thumbnail file={file} size="small" />,
        aspect: "4 / 3",
        badges: ({ status }) => (status === "failed" ? [{ label: t("library.failed"), tone: "danger" }] : []),
        body: (file) => file.error ?? [pixels(file), uses(file)].filter(Boolean).join(" · "),
      }}
      empty={{ title: t("library.empty_title") }}
      {...props}
    />
  );
}

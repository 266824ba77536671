"use client";

import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import type { FileKind } from "@/lib/modules/files/schema";

const FileView = dynamic(() => import("./file-view").then((module) => module.FileView));

interface LibraryDialogProps {
  kind: FileKind;
  onChoose(id: string): void;
  onClose(): void;
  footer?: ReactNode;
}

export function LibraryDialog({ kind, onChoose, onClose, footer }: LibraryDialogProps): ReactNode {
  const t = useTranslations("files.field");
  return (
    <Dialog open onOpenChange={onClose} title={t("library")} width="xl" footer={footer}>
      <FileView
        id="media-picker"
        urlPrefix="pick"
        query={{ "filter[kind]": kind }}
        filters={[]}
        onOpen={({ id }) => onChoose(id)}
      />
    </Dialog>
  );
}

"use client";

import { Pencil } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import type { ControlProps } from "@/components/ui/field";
import { type BlockDocument, blockSetNamed, EMPTY_DOCUMENT, withoutStrays } from "@/lib/modules/blocks/schema";
import type { Field } from "@/lib/modules/collections/schema";
import { DocumentSummary } from "./document-summary";

const DocumentDialog = dynamic(() => import("./document-dialog").then((module) => module.DocumentDialog));

interface DocumentInputProps extends ControlProps {
  field: Field;
  value: BlockDocument | null | undefined;
  onChange(value: BlockDocument): void;
  disabled?: boolean;
}

/** A blocks field in a record's form. The editor needs the whole window, so it opens over the form. */
export function DocumentInput({ field, value, onChange, disabled, ...control }: DocumentInputProps): ReactNode {
  const t = useTranslations("blocks.document");
  const [open, setOpen] = useState(false);
  const set = blockSetNamed(field.block_set);
  const { draft, ...stored } = value ?? EMPTY_DOCUMENT;
  const document: BlockDocument = {
    ...stored,
    blocks: withoutStrays(stored.blocks, set),
    ...(draft && { draft: { ...draft, blocks: withoutStrays(draft.blocks, set) } }),
  };
  return (
    <div
      role="group"
      aria-labelledby={control["aria-labelledby"]}
      aria-describedby={control["aria-describedby"]}
      className={cn(
        "flex flex-wrap items-center justify-between gap-2 rounded-lg border p-2 ps-3",
        control["aria-invalid"] && "border-danger",
      )}
    >
      <DocumentSummary value={document} />
      <Button size="sm" icon={<Pencil aria-hidden />} disabled={disabled} onClick={() => setOpen(true)}>
        {t(value ? "edit" : "start")}
      </Button>
      {open && <DocumentDialog field={field} value={document} onChange={onChange} onClose={() => setOpen(false)} />}
    </div>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Icon } from "@/components/ui/icon";
import type { BlockDefinition } from "@/lib/modules/blocks/schema";
import { useLabel } from "./editing";

interface BlockPickerProps {
  blocks: BlockDefinition[];
  onPick(type: string): void;
  onClose(): void;
}

export function BlockPicker({ blocks, onPick, onClose }: BlockPickerProps): ReactNode {
  const t = useTranslations("blocks.editor");
  const word = useLabel();
  return (
    <Dialog open onOpenChange={onClose} title={t("add")} width="lg">
      <div className="grid gap-2 sm:grid-cols-2">
        {blocks.map(({ type, label, description, icon }) => (
          <button
            key={type}
            type="button"
            aria-label={word(label)}
            aria-description={description && word(description)}
            onClick={() => onPick(type)}
            className="flex items-start gap-3 rounded-lg border p-3 text-start transition-colors hover:border-border-strong hover:bg-subtle"
          >
            <span className="flex size-8 shrink-0 items-center justify-center rounded-md bg-accent-soft text-accent-text">
              <Icon name={icon} />
            </span>
            <span className="min-w-0">
              <span className="block font-medium">{word(label)}</span>
              {description && <span className="block text-xs text-muted">{word(description)}</span>}
            </span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

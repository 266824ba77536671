"use client";

import { ChevronDown, Ellipsis } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Icon } from "@/components/ui/icon";
import { Menu } from "@/components/ui/menu";
import { Switch } from "@/components/ui/switch";
import { localise, type LocalisedText } from "@/lib/core/localised";
import {
  type Block,
  type BlockFields,
  blockIn,
  type FieldSection,
  isTranslatable,
  leavesOf,
  untranslated,
} from "@/lib/modules/blocks/schema";
import { FieldGrid } from "./block-fields";
import { errorsBelow, useEditing, useLabel } from "./editing";
import { withoutMarkup } from "./translated-field";

interface BlockCardProps {
  block: Block;
  index: number;
  open: boolean;
  onToggle(): void;
  onChange(block: Block): void;
  handle: ReactNode;
  /** The items of its menu. */
  actions: ReactNode;
}

function inSection(fields: BlockFields, section: FieldSection): BlockFields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, field]) => !field.hidden && (field.section ?? "content") === section),
  );
}

export function BlockCard({ block, index, open, onToggle, onChange, handle, actions }: BlockCardProps): ReactNode {
  const t = useTranslations("blocks.editor");
  const word = useLabel();
  const { set, locale, main, errors } = useEditing();
  const bodyId = useId();
  const definition = blockIn(set, block.type);
  const fields = definition?.fields ?? {};
  const name = definition ? word(definition.label) : block.type;
  const leaves = leavesOf(fields, block.data);
  const words = leaves.find((leaf) => isTranslatable(leaf) && leaf.value)?.value as LocalisedText | undefined;
  const path = `blocks.${index}`;
  const grid = (section: FieldSection): ReactNode => (
    <FieldGrid
      fields={inSection(fields, section)}
      path={`${path}.data`}
      data={block.data}
      onChange={(data) => onChange({ ...block, data })}
    />
  );

  return (
    <div role="group" aria-label={name} data-block-id={block.id} className="rounded-lg border bg-surface">
      <div className="flex min-h-row scroll-mt-44 scroll-mb-64 items-center gap-1 px-1">
        {handle}
        <button
          type="button"
          data-toggle
          aria-expanded={open}
          aria-controls={open ? bodyId : undefined}
          onClick={onToggle}
          className="flex min-w-0 flex-1 items-center gap-2 self-stretch rounded-md text-start"
        >
          <Icon name={definition?.icon ?? "box"} className="shrink-0 text-muted" />
          <span className={cn("shrink-0 font-medium", !block.published && "text-muted")}>{name}</span>
          <span className="flex min-w-0 flex-1 text-muted">
            <bdi className="truncate">{withoutMarkup(localise(words, locale, main).slice(0, 300))}</bdi>
          </span>
          {errorsBelow(errors, path).length > 0 ? (
            <Badge tone="danger">{t("needs_attention")}</Badge>
          ) : !block.published ? (
            <Badge>{t("hidden")}</Badge>
          ) : (
            untranslated(leaves, locale, main).length > 0 && <Badge tone="warning">{t("missing")}</Badge>
          )}
          <ChevronDown aria-hidden className={cn("shrink-0 text-muted transition-transform", open && "rotate-180")} />
        </button>
        <Menu
          trigger={
            <IconButton size="sm" label={t("actions", { name })}>
              <Ellipsis aria-hidden />
            </IconButton>
          }
        >
          {actions}
        </Menu>
      </div>
      {open && (
        <div id={bodyId} className="grid grid-cols-1 divide-y border-t *:p-3">
          {(!definition || errors[`${path}.type`]) && (
            <div>
              <Alert tone="warning">{errors[`${path}.type`] ?? t("unknown")}</Alert>
            </div>
          )}
          {definition && grid("content")}
          {(["options", "display"] as const).map((section) => {
            const keys = Object.keys(inSection(fields, section));
            return (
              keys.length > 0 && (
                <details key={section} open={keys.some((key) => errors[`${path}.data.${key}`]) || undefined}>
                  <summary className="cursor-pointer rounded-sm font-medium">{t(section)}</summary>
                  <div className="pt-3">{grid(section)}</div>
                </details>
              )
            );
          })}
          <div>
            <Switch
              label={t("published")}
              checked={block.published}
              onCheckedChange={(published) => onChange({ ...block, published })}
            />
          </div>
        </div>
      )}
    </div>
  );
}

"use client";

import { Lock, LockOpen } from "lucide-react";
import { useTranslations } from "next-intl";
import { type KeyboardEvent, type ReactNode, useId } from "react";
import { cn } from "@/components/ui/cn";
import { SortableList } from "@/components/ui/sortable-list";
import { ELEMENT_ICONS, useElementName } from "./element-names";
import { type EditedElement, useDraft } from "./state/use-draft";

const QUIET = "opacity-0 group-focus-within:opacity-100 group-hover:opacity-100 touch:opacity-100";

interface PanelProps {
  onKeyDown(event: KeyboardEvent): void;
}

function LayerRow({
  element,
  handle,
  onKeyDown,
}: PanelProps & { element: EditedElement; handle: ReactNode }): ReactNode {
  const t = useTranslations("editor.layers");
  const { selected, select, editElements } = useDraft();
  const { id, locked, type } = element;
  const name = useElementName()(element);
  const chosen = selected.includes(element);
  const others = selected.flatMap((one) => (one === element ? [] : one.id));
  const Icon = ELEMENT_ICONS[type];
  return (
    <div
      className={cn("group flex h-control-sm items-center rounded-md", chosen ? "bg-accent-soft" : "hover:bg-hover")}
    >
      <button
        type="button"
        aria-pressed={chosen}
        onKeyDown={onKeyDown}
        onClick={(event) =>
          select(event.shiftKey || event.ctrlKey || event.metaKey ? [...others, ...(chosen ? [] : [id])] : [id])
        }
        className="flex h-full min-w-0 flex-1 items-center gap-2 rounded-md ps-2 text-start -outline-offset-2"
      >
        <Icon aria-hidden className="size-3.5 text-muted" />
        <bdi className="truncate">{name}</bdi>
      </button>
      <span className={QUIET}>{handle}</span>
      <button
        type="button"
        aria-label={t("lock", { name })}
        aria-pressed={locked}
        onClick={() => editElements((all) => all.map((one) => (one.id === id ? { ...one, locked: !locked } : one)))}
        className={cn(
          "flex size-6 shrink-0 items-center justify-center rounded-md text-muted [&>svg]:size-3.5",
          !locked && QUIET,
        )}
      >
        {locked ? <Lock aria-hidden /> : <LockOpen aria-hidden />}
      </button>
    </div>
  );
}

/** The side's elements, topmost first. It is also how a keyboard selects them. */
export function LayersPanel({ onKeyDown }: PanelProps): ReactNode {
  const t = useTranslations("editor.layers");
  const id = useId();
  const { elements, editElements } = useDraft();
  return (
    <section aria-labelledby={id} className="w-52 shrink-0 overflow-y-auto border-e p-2">
      <h2 id={id} className="px-2 py-1 text-xs font-medium text-muted">
        {t("title")}
      </h2>
      {!elements.length && <p className="px-2 text-xs text-muted">{t("empty")}</p>}
      <SortableList<EditedElement>
        items={elements.toReversed()}
        idOf={(element) => element.id}
        nameOf={useElementName()}
        onMove={(topFirst) => editElements(() => topFirst.toReversed())}
      >
        {(element, handle) => <LayerRow element={element} handle={handle} onKeyDown={onKeyDown} />}
      </SortableList>
    </section>
  );
}

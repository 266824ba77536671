"use client";

import {
  closestCenter,
  DndContext,
  type DragEndEvent,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
} from "@dnd-kit/core";
import {
  arrayMove,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from "@dnd-kit/sortable";
import { CSS } from "@dnd-kit/utilities";
import { GripVertical, Lock, LockOpen } from "lucide-react";
import { useTranslations } from "next-intl";
import { type KeyboardEvent, type ReactNode, useId } from "react";
import { cn } from "@/components/ui/cn";
import { ELEMENT_ICONS, useElementName } from "./element-names";
import { type EditedElement, useDraft } from "./state/use-draft";

const QUIET =
  "flex size-6 shrink-0 items-center justify-center rounded-md text-muted opacity-0 group-focus-within:opacity-100 group-hover:opacity-100 touch:opacity-100 [&>svg]:size-3.5";

interface PanelProps {
  onKeyDown(event: KeyboardEvent): void;
}

function LayerRow({ element, onKeyDown }: PanelProps & { element: EditedElement }): ReactNode {
  const t = useTranslations("editor.layers");
  const { selected, select, editElements } = useDraft();
  const { id, locked, type } = element;
  const { attributes, listeners, setNodeRef, transform, transition } = useSortable({ id });
  const name = useElementName()(element);
  const chosen = selected.includes(element);
  const others = selected.flatMap((one) => (one === element ? [] : one.id));
  const Icon = ELEMENT_ICONS[type];
  return (
    <li
      ref={setNodeRef}
      style={{ transform: CSS.Translate.toString(transform), transition }}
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
      <button
        type="button"
        {...attributes}
        {...listeners}
        aria-label={t("move", { name })}
        className={cn(QUIET, "cursor-grab touch-none")}
      >
        <GripVertical aria-hidden />
      </button>
      <button
        type="button"
        aria-label={t("lock", { name })}
        aria-pressed={locked}
        onClick={() => editElements((all) => all.map((one) => (one.id === id ? { ...one, locked: !locked } : one)))}
        className={cn(QUIET, locked && "opacity-100")}
      >
        {locked ? <Lock aria-hidden /> : <LockOpen aria-hidden />}
      </button>
    </li>
  );
}

/** The side's elements, topmost first. It is also how a keyboard selects them. */
export function LayersPanel({ onKeyDown }: PanelProps): ReactNode {
  const t = useTranslations("editor.layers");
  const id = useId();
  const { elements, editElements } = useDraft();
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );
  const topFirst = elements.toReversed();

  function reorder({ active, over }: DragEndEvent): void {
    const indexOf = (wanted: unknown): number => elements.findIndex((element) => element.id === wanted);
    if (over) editElements((all) => arrayMove(all, indexOf(active.id), indexOf(over.id)));
  }

  return (
    <section aria-labelledby={id} className="w-48 shrink-0 overflow-y-auto border-e p-2">
      <h2 id={id} className="px-2 py-1 text-xs font-medium text-muted">
        {t("title")}
      </h2>
      {!elements.length && <p className="px-2 text-xs text-muted">{t("empty")}</p>}
      <DndContext id={id} sensors={sensors} collisionDetection={closestCenter} onDragEnd={reorder}>
        <SortableContext items={topFirst} strategy={verticalListSortingStrategy}>
          <ul>
            {topFirst.map((element) => (
              <LayerRow key={element.id} element={element} onKeyDown={onKeyDown} />
            ))}
          </ul>
        </SortableContext>
      </DndContext>
    </section>
  );
}

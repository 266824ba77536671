import {
  type Announcements,
  closestCenter,
  DndContext,
  type DragEndEvent,
  KeyboardSensor,
  PointerSensor,
  type UniqueIdentifier,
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
import { GripVertical } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { cn } from "./cn";

interface SortableListProps<T> {
  items: T[];
  idOf(item: T, index: number): string;
  nameOf(item: T): string;
  onMove(items: T[]): void;
  className?: string;
  children(item: T, handle: ReactNode, index: number): ReactNode;
}

function Item({ id, name, children }: { id: string; name: string; children(handle: ReactNode): ReactNode }): ReactNode {
  const t = useTranslations("ui.drag");
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging } = useSortable({
    id,
  });
  const handle = (
    <button
      type="button"
      ref={setActivatorNodeRef}
      {...attributes}
      {...listeners}
      aria-label={t("handle", { name })}
      aria-roledescription={undefined}
      className="flex size-control-sm shrink-0 cursor-grab! touch-none items-center justify-center rounded-md text-muted hover:bg-hover"
    >
      <GripVertical aria-hidden />
    </button>
  );
  return (
    <li
      ref={setNodeRef}
      style={{ transform: transform ? `translateY(${transform.y}px)` : undefined, transition }}
      className={cn(isDragging && "relative z-10 rounded-lg bg-raised shadow-float")}
    >
      {children(handle)}
    </li>
  );
}

/** A list that is put in order by dragging, or with Space and the arrow keys. */
export function SortableList<T>({ items, idOf, nameOf, onMove, className, children }: SortableListProps<T>): ReactNode {
  const t = useTranslations("ui.drag");
  const ids = items.map(idOf);
  const sensors = useSensors(
    useSensor(PointerSensor, { activationConstraint: { distance: 3 } }),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );
  const indexOf = (id: UniqueIdentifier): number => ids.indexOf(String(id));
  const place = (id: UniqueIdentifier): { position: number; count: number } => ({
    position: indexOf(id) + 1,
    count: ids.length,
  });
  const announcements: Announcements = {
    onDragStart: ({ active }) => t("at", place(active.id)),
    onDragOver: ({ over }) => (over ? t("at", place(over.id)) : undefined),
    onDragEnd: ({ over }) => (over ? t("dropped", place(over.id)) : t("cancelled")),
    onDragCancel: () => t("cancelled"),
  };

  function drop({ active, over }: DragEndEvent): void {
    if (over && over.id !== active.id) onMove(arrayMove(items, indexOf(active.id), indexOf(over.id)));
  }

  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      collisionDetection={closestCenter}
      onDragEnd={drop}
      accessibility={{ announcements, screenReaderInstructions: { draggable: t("instructions") } }}
    >
      <SortableContext items={ids} strategy={verticalListSortingStrategy}>
        <ul className={className}>
          {items.map((item, index) => (
            <Item key={ids[index]} id={ids[index] ?? ""} name={nameOf(item)}>
              {(handle) => children(item, handle, index)}
            </Item>
          ))}
        </ul>
      </SortableContext>
    </DndContext>
  );
}

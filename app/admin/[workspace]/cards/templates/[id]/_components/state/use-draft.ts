import { createContext, use, useState } from "react";
import { newId } from "@/lib/core/ids";
import {
  type CardElement,
  type CardElementInput,
  type CardSide,
  type CardTemplate,
  type Design,
  designSchema,
  elementSchema,
  MAX_ELEMENTS,
  type SideName,
  type SourceField,
} from "@/lib/modules/cards/schema";
import { type History, record, redo, undo } from "./history";

export type EditedElement = CardElement & { id: string };
type Change<T> = (current: T) => T;

/** The design being edited, with its history, the side on show and the selection. */
export interface Draft {
  template: CardTemplate;
  fields: SourceField[];
  design: Design;
  sideName: SideName;
  side: CardSide;
  elements: EditedElement[];
  selected: EditedElement[];
  showSide(name: SideName): void;
  select(ids: string[]): void;
  edit(change: Change<Design>, gesture?: string): void;
  editSide(change: Partial<CardSide>, gesture?: string): void;
  editElements(change: Change<EditedElement[]>, gesture?: string): void;
  /** Changes the selected elements. */
  editSelected(change: Change<EditedElement>, gesture?: string): void;
  /** Puts copies on top and selects them. */
  add(elements: CardElementInput[]): void;
  undo?(): void;
  redo?(): void;
}

export function useNewDraft(template: CardTemplate, fields: SourceField[]): Draft {
  const [history, setHistory] = useState<History<Design>>(() => ({
    past: [],
    present: designSchema.parse(template),
    future: [],
  }));
  const [wantedSide, setSide] = useState<SideName>("front");
  const [ids, select] = useState<string[]>([]);
  const design = history.present;
  const sideName = design.sides[wantedSide] ? wantedSide : "front";
  const side = design.sides[sideName] ?? design.sides.front;
  const elements = side.elements as EditedElement[];

  const edit: Draft["edit"] = (change, gesture) => setHistory((now) => record(now, change(now.present), gesture));
  const changeSide = (change: (side: CardSide) => Partial<CardSide>, gesture?: string): void =>
    edit((now) => {
      const current = now.sides[sideName];
      return current ? { ...now, sides: { ...now.sides, [sideName]: { ...current, ...change(current) } } } : now;
    }, gesture);
  const editElements: Draft["editElements"] = (change, gesture) =>
    changeSide((now) => ({ elements: change(now.elements as EditedElement[]) }), gesture);

  return {
    template,
    fields,
    design,
    sideName,
    side,
    elements,
    selected: elements.filter(({ id }) => ids.includes(id)),
    showSide: setSide,
    select(next) {
      select(next);
      setHistory((now) => ({ ...now, gesture: undefined }));
    },
    edit,
    editSide: (change, gesture) => changeSide(() => change, gesture),
    editElements,
    editSelected: (change, gesture) =>
      editElements((all) => all.map((one) => (ids.includes(one.id) ? change(one) : one)), gesture),
    add(inputs) {
      const added = inputs
        .slice(0, MAX_ELEMENTS - elements.length)
        .map((input) => ({ ...elementSchema.parse(input), id: newId("el") }));
      editElements((all) => [...all, ...added]);
      select(added.map(({ id }) => id));
    },
    undo: history.past.length ? () => setHistory(undo) : undefined,
    redo: history.future.length ? () => setHistory(redo) : undefined,
  };
}

export const DraftContext = createContext<Draft | null>(null);

export function useDraft(): Draft {
  const draft = use(DraftContext);
  if (!draft) throw new Error("useDraft needs the card editor around it.");
  return draft;
}

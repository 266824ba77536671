import { moved, type Point } from "./geometry";
import type { Draft, EditedElement } from "./use-draft";

const COPY_OFFSET = { x: 2, y: 2 };

export function paste({ add }: Draft, elements: EditedElement[]): void {
  add(elements.map((element) => ({ ...element, locked: false })));
}

export function duplicate(draft: Draft): void {
  paste(
    draft,
    draft.selected.map((element) => moved(element, COPY_OFFSET)),
  );
}

export function removeSelected({ editElements, selected }: Draft): void {
  editElements((all) => all.filter(({ id, locked }) => locked || !selected.some((one) => one.id === id)));
}

export function nudge({ editSelected }: Draft, by: Point): void {
  editSelected((element) => (element.locked ? element : moved(element, by)), "nudge");
}

export function restack({ editElements, selected }: Draft, to: "front" | "back"): void {
  editElements((all) => {
    const others = all.filter(({ id }) => !selected.some((one) => one.id === id));
    return to === "front" ? [...others, ...selected] : [...selected, ...others];
  });
}

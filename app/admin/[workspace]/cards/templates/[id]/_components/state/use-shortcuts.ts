import { type KeyboardEvent, useRef } from "react";
import { useHotkey } from "@/components/ui/use-hotkey";
import { duplicate, nudge, paste, removeSelected } from "./commands";
import type { Point } from "./geometry";
import type { Draft, EditedElement } from "./use-draft";

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** In a text box, these keys keep their usual meaning. */
function unlessTyping(command: () => unknown): (event: globalThis.KeyboardEvent) => unknown {
  return ({ target }) => !(target instanceof Element && target.closest("input, textarea, [role=dialog]")) && command();
}

/** Registers the editor's shortcuts, and gives the key handler for the canvas and the list of layers. */
export function useShortcuts(draft: Draft): (event: KeyboardEvent) => void {
  const clipboard = useRef<EditedElement[]>([]);
  const { selected, elements, select } = draft;
  useHotkey(
    "mod+z",
    unlessTyping(() => draft.undo?.()),
  );
  useHotkey(
    "mod+shift+z",
    unlessTyping(() => draft.redo?.()),
  );
  useHotkey(
    "mod+y",
    unlessTyping(() => draft.redo?.()),
  );
  useHotkey(
    "mod+d",
    unlessTyping(() => duplicate(draft)),
  );
  useHotkey(
    "mod+a",
    unlessTyping(() => select(elements.flatMap(({ id, locked }) => (locked ? [] : id)))),
  );
  useHotkey(
    "mod+c",
    unlessTyping(() => selected.length > 0 && (clipboard.current = selected)),
  );
  useHotkey(
    "mod+v",
    unlessTyping(() => paste(draft, clipboard.current)),
  );

  return (event) => {
    if (event.defaultPrevented || !selected.length) return;
    const arrow = ARROWS[event.key];
    const step = event.shiftKey ? 1 : 0.1;
    if (arrow) nudge(draft, { x: arrow.x * step, y: arrow.y * step });
    else if (event.key === "Delete" || event.key === "Backspace") removeSelected(draft);
    else if (event.key === "Escape") select([]);
    else return;
    event.preventDefault();
  };
}

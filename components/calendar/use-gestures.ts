import { useLocale } from "next-intl";
import { useEffect, useRef, useState } from "react";
import { directionOf } from "@/lib/core/localised";
import {
  DAY,
  dayText,
  type Display,
  HOUR,
  instantAt,
  instantText,
  MINUTE,
  namedZone,
  type Span,
  startOfDay,
  wallOf,
} from "@/lib/modules/calendar/schema";
import type { Editing, Gestures, Range, Shown } from "./calendar-context";
import { allowHolding, whenHeld } from "./touch-hold";

/** A day, or a slot of the time grid. */
interface Cell {
  wall: number;
  length: number;
}

/** A hand that moves less than this meant to click. */
const DRAG_PIXELS = 4;
/** Several presses of a key are saved as one move. */
const KEY_PAUSE_MS = 700;

/** Days carry `data-day`, and columns of the time grid `data-slots` too. */
function cellAt({ clientX, clientY }: { clientX: number; clientY: number }, display: Display): Cell | null {
  const element = document.elementsFromPoint(clientX, clientY).find((each) => each.hasAttribute("data-day"));
  if (!(element instanceof HTMLElement)) return null;
  const [day, slots] = [wallOf(element.dataset.day ?? ""), Number(element.dataset.slots)];
  if (!slots) return { wall: day, length: DAY };
  const { top, height } = element.getBoundingClientRect();
  const slot = Math.max(0, Math.min(slots - 1, Math.floor(((clientY - top) / height) * slots)));
  const length = display.slot_minutes * MINUTE;
  return { wall: day + display.start_hour * HOUR + slot * length, length };
}

function between(a: Cell, b: Cell): Range {
  return { start: Math.min(a.wall, b.wall), end: Math.max(a.wall, b.wall) + a.length, all_day: a.length === DAY };
}

function stretched({ start, end, all_day }: Range, by: number, shortest: number): Range {
  return { start, end: end + by > start ? end + by : Math.min(end, start + (all_day ? DAY : shortest)), all_day };
}

function shifted({ start, end, all_day }: Range, by: number): Range {
  return { start: start + by, end: end + by, all_day };
}

function dragged(range: Range, grip: "move" | "end", from: Cell, to: Cell): Range {
  const by = from.length === to.length ? to.wall - from.wall : startOfDay(to.wall) - startOfDay(from.wall);
  if (grip === "move") return shifted(range, by);
  return stretched(range, from.length < DAY && to.length < DAY ? to.wall + to.length - range.end : by, from.length);
}

function spanOf({ start, end, all_day }: Range, timeZone: string): Span {
  if (all_day) return { all_day, starts_at: dayText(start), ends_at: dayText(end - DAY) };
  const [starts_at = "", ends_at = ""] = [start, end].map((wall) => instantText(instantAt(namedZone(timeZone), wall)));
  return { all_day, starts_at, ends_at };
}

function rangeOf({ start, end, item }: Shown): Range {
  return { start, end, all_day: item.all_day };
}

/** Creating, moving and resizing by pointer and by keyboard. `draft` is where an occurrence is being taken. */
export function useGestures(
  editing: Editing | undefined,
  display: Display,
  timeZone: string,
): { gestures?: Gestures; draft: { id: string; span: Span } | null } {
  const rtl = directionOf(useLocale()) === "rtl";
  const [marked, setMarked] = useState<Range | null>(null);
  const [draft, setDraft] = useState<{ id: string; span: Span } | null>(null);
  const keyed = useRef<{ from: Shown; timer: number } | null>(null);
  const listening = useRef<AbortController | null>(null);
  useEffect(() => () => listening.current?.abort(), []);
  const isEditor = Boolean(editing);
  useEffect(() => (isEditor ? allowHolding() : undefined), [isEditor]);
  if (!editing) return { draft: null };

  const show = ({ item }: Shown, range: Range): void => setDraft({ id: item.id, span: spanOf(range, timeZone) });

  async function save(shown: Shown, range: Range): Promise<void> {
    if (range.start !== shown.start || range.end !== shown.end)
      await editing?.move(shown.item, spanOf(range, timeZone));
    if (!keyed.current) setDraft(null);
  }

  const gestures: Gestures = {
    marked,
    moving: draft?.id ?? null,
    onClick(event) {
      const cell = cellAt(event, display);
      if (!cell) return;
      const range = between(cell, cell);
      editing.create(spanOf({ ...range, end: Math.max(range.end, range.start + HOUR) }, timeZone));
    },
    onPointerDown(down, target) {
      down.stopPropagation();
      const from = cellAt(down, display);
      if (!from || down.button !== 0 || !down.isPrimary || target?.shown.item.editable === false) return;
      listening.current?.abort();
      const controller = (listening.current = new AbortController());
      const { signal } = controller;
      const mustHold = down.pointerType === "touch";
      let range: Range | null = null;

      function take(to: Range): void {
        range = to;
        if (target) show(target.shown, to);
        else setMarked(to);
      }
      function onMove(event: PointerEvent): void {
        const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
        if (!from || !event.isPrimary || (!range && (mustHold || distance < DRAG_PIXELS))) return;
        const to = cellAt(event, display);
        if (!to || (!target && to.length !== from.length)) return;
        take(target ? dragged(rangeOf(target.shown), target.grip, from, to) : between(from, to));
      }
      function end(how: "dropped" | "cancelled" | "escaped"): void {
        controller.abort();
        setMarked(null);
        if (!range) return;
        // The click that ends a drag is not one.
        const swallow = (event: Event): void => event.stopPropagation();
        addEventListener("click", swallow, { capture: true, once: true });
        const forget = (): void => void setTimeout(() => removeEventListener("click", swallow, { capture: true }));
        if (how === "escaped") addEventListener("pointerup", forget, { once: true });
        else forget();
        if (how !== "dropped") return setDraft(null);
        if (target) void save(target.shown, range);
        else editing?.create(spanOf(range, timeZone));
      }
      if (mustHold)
        whenHeld(down.nativeEvent, signal, () => take(target ? rangeOf(target.shown) : between(from, from)));
      addEventListener("pointermove", onMove, { signal });
      addEventListener("pointerup", ({ isPrimary }) => isPrimary && end("dropped"), { signal });
      addEventListener("pointercancel", () => end("cancelled"), { signal });
      addEventListener("keydown", ({ key }) => key === "Escape" && end("escaped"), { signal });
    },
    onKeyDown(event, shown) {
      if (!shown.item.editable) return;
      if (event.key === "Delete") return editing.remove(shown.item);
      const inGrid = event.currentTarget.closest("[data-slots]") !== null;
      const [across, down] = [rtl ? -DAY : DAY, inGrid ? display.slot_minutes * MINUTE : 7 * DAY];
      const by = { ArrowRight: across, ArrowLeft: -across, ArrowDown: down, ArrowUp: -down }[event.key];
      if (!by || !event.altKey) return;
      event.preventDefault();
      const range = event.shiftKey
        ? stretched(rangeOf(shown), by, display.slot_minutes * MINUTE)
        : shifted(rangeOf(shown), by);
      const from = keyed.current?.from.item.id === shown.item.id ? keyed.current.from : shown;
      if (from !== shown) clearTimeout(keyed.current?.timer);
      const timer = window.setTimeout(() => {
        if (keyed.current?.timer === timer) keyed.current = null;
        void save(from, range);
      }, KEY_PAUSE_MS);
      keyed.current = { from, timer };
      show(shown, range);
      // In another row or column it is another element.
      requestAnimationFrame(() =>
        document.querySelector<HTMLElement>(`[data-occurrence="${CSS.escape(shown.item.id)}"]`)?.focus(),
      );
    },
  };
  return { gestures, draft };
}

import { defaultFilter } from "cmdk";
import { fold } from "@/components/ui/fold";

export interface PaletteItem {
  id: string;
  title: string;
  subtitle?: string;
  icon: string;
  href?: string;
  run?(): void;
}

export interface PaletteGroup {
  heading: string;
  items: PaletteItem[];
}

/** Below this, the letters are merely scattered through the title. */
const FAINT = 0.01;
/** From this up, what was typed starts words of the title. */
const STRONG = 0.5;

function score({ title, subtitle = "" }: PaletteItem, search: string): number {
  const text = fold(`${title} ${subtitle}`);
  const wanted = fold(search);
  const words = wanted.split(/\s+/).map((word) => defaultFilter(text, word));
  const inAnyOrder = Math.min(...words) >= STRONG ? STRONG : 0;
  return Math.max(defaultFilter(fold(title), wanted), defaultFilter(text, wanted) * 0.8, inAnyOrder);
}

/** The commands that match, best first. Loose matches show only when there is no better, and below what the server found. */
export function rank(commands: PaletteGroup[], found: PaletteGroup[], search: string): PaletteGroup[] {
  const scores = new Map(commands.flatMap(({ items }) => items.map((item) => [item, score(item, search)])));
  const scoreOf = (item?: PaletteItem): number => (item && scores.get(item)) ?? 0;
  const strong = Math.max(...scores.values()) >= STRONG;
  const groups = commands
    .map(({ heading, items }) => ({
      heading,
      items: items.filter((item) => scoreOf(item) >= (strong ? STRONG : FAINT)).sort((a, b) => scoreOf(b) - scoreOf(a)),
    }))
    .sort((a, b) => scoreOf(b.items[0]) - scoreOf(a.items[0]));
  const listed = new Set(groups.flatMap(({ items }) => items.map(({ id }) => id)));
  const others = found.map(({ heading, items }) => ({ heading, items: items.filter(({ id }) => !listed.has(id)) }));
  return strong ? [...groups, ...others] : [...others, ...groups];
}

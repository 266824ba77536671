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

/** The commands that match, best first. What the server found goes above any that match only loosely. */
export function rank(commands: PaletteGroup[], found: PaletteGroup[], search: string): PaletteGroup[] {
  const scored = commands.map(({ heading, items }) => {
    const matches = items.map((item) => ({ item, score: score(item, search) })).filter(({ score }) => score >= FAINT);
    matches.sort((a, b) => b.score - a.score);
    return { heading, items: matches.map(({ item }) => item), best: matches[0]?.score ?? 0 };
  });
  scored.sort((a, b) => b.best - a.best);
  return [...scored.filter(({ best }) => best >= STRONG), ...found, ...scored.filter(({ best }) => best < STRONG)];
}

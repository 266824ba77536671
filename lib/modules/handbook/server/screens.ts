import type { Shelved } from "./shelf";

function segmentsOf(path: string): string[] {
  return path
    .replace(/[?#].*/, "")
    .split("/")
    .filter(Boolean);
}

/** How closely a pattern names a screen, or 0 if it does not cover it. `/` is only the home page. */
function closeness(pattern: string, screen: string): number {
  const [wanted, given] = [segmentsOf(pattern), segmentsOf(screen)];
  if (!wanted.length) return given.length ? 0 : 1;
  if (wanted.length > given.length || wanted.some((part, index) => part !== "*" && part !== given[index])) return 0;
  return wanted.length * 100 + wanted.filter((part) => part !== "*").length;
}

/** The page that says most about a screen, with the heading to open it at. */
export function pageFor(shelf: Shelved[], screen: string): (Shelved & { anchor: string }) | undefined {
  const [best] = shelf
    .flatMap((page) => page.screens.map((pattern) => ({ page, pattern, score: closeness(pattern, screen) })))
    .filter(({ score }) => score)
    .sort((a, b) => b.score - a.score);
  if (!best) return undefined;
  const id = best.pattern.split("#")[1];
  // A translation has other headings than the page whose screens it borrows.
  const known = id && best.page.doc.passages.some(({ heading }) => heading?.id === id);
  return { ...best.page, anchor: known ? `#${id}` : "" };
}

/** Whether either page covers one of the other's screens. */
export function shareScreens(a: Shelved, b: Shelved): boolean {
  return a.screens.some((ours) => b.screens.some((theirs) => closeness(ours, theirs) || closeness(theirs, ours)));
}

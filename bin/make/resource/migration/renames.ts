import { type Message, msg } from "@/lib/core/messages";
import type { Column } from "@/lib/modules/architect/schema";

/** New names by old. */
export type Renames = Map<string, string>;

export function pointsAlike(old: Column, next: Column): boolean {
  return old.relation?.table === next.relation?.table && old.collection === next.collection;
}

function pairsOf(text: string): string[] {
  return [...text].slice(1).map((letter, index) => text[index] + letter);
}

/** A rename tends to keep a column's settings, its place and some of its name. */
function likeness(old: Column, next: Column, before: Column[], after: Column[]): number {
  const settings = (["nullable", "unique", "index", "default", "max_length", "label", "options"] as const).filter(
    (key) => JSON.stringify(old[key]) === JSON.stringify(next[key]),
  );
  const neighbour = (columns: Column[], column: Column, side: number) => columns[columns.indexOf(column) + side]?.name;
  const neighbours = [-1, 1].filter((side) => neighbour(before, old, side) === neighbour(after, next, side));
  const shared = pairsOf(old.name).filter((pair) => next.name.includes(pair));
  return settings.length + neighbours.length + (3 * shared.length) / Math.max(old.name.length, next.name.length);
}

/** Those that the blueprint states, and then each removed column's likeliest added one of the same type. */
export function findRenames(before: Column[], after: Column[]): { renames: Renames; problems: Message[] } {
  const removed = before.filter((old) => !after.some(({ name }) => name === old.name));
  const added = after.filter((next) => !before.some(({ name }) => name === next.name));
  const renames: Renames = new Map();
  const problems: Message[] = [];
  for (const { name, renamed_from, field } of added) {
    const byField = renamed_from === undefined && field ? removed.find((old) => old.field === field)?.name : undefined;
    const from = renamed_from ?? byField;
    if (!from) continue;
    if (removed.some((old) => old.name === from) && !renames.has(from)) renames.set(from, name);
    else problems.push(msg("architect.problems.bad_rename", { name, from }));
  }

  const candidates = removed.flatMap((old) =>
    added
      .filter((next) => next.renamed_from === undefined && next.type === old.type)
      .filter((next) => pointsAlike(old, next))
      .map((next) => ({ from: old.name, to: next.name, score: likeness(old, next, before, after) })),
  );
  for (const { from, to } of candidates.sort((a, b) => b.score - a.score)) {
    if (!renames.has(from) && ![...renames.values()].includes(to)) renames.set(from, to);
  }
  return { renames, problems };
}

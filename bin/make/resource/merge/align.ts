import type { Renames } from "../migration/renames";
import type { Tree } from "./tree";

const ALIKE = 0.75;

/** From 0 to 1: the share of their tokens that two nodes have in common. */
export function similarity(a: Tree, b: Tree): number {
  const [left, right] = [new Set(a.content.split(" ")), new Set(b.content.split(" "))];
  const shared = [...left].filter((token) => right.has(token)).length;
  return a.content === b.content ? 2 : (2 * shared) / (left.size + right.size);
}

/**
 * What each of the base's members has become: the one with its key, or with its key after the columns' renames.
 * With `loosely`, an item whose key was edited is known by its likeness.
 */
export function align(base: Tree[], side: Tree[], renames: Renames, loosely: boolean): Map<Tree, Tree> {
  const renamed = (key: string): string => key.replace(/\w+/g, (word) => renames.get(word) ?? word);
  const passes = [
    (old: Tree, next: Tree) => old.key === next.key,
    (old: Tree, next: Tree) => renamed(old.key) === next.key,
    (old: Tree, next: Tree) =>
      loosely && old.role === "item" && old.shape === next.shape && similarity(old, next) >= ALIKE,
  ];
  const became = new Map<Tree, Tree>();
  const waiting = new Set(side);
  for (const matches of passes) {
    const pairs = base
      .filter((old) => !became.has(old))
      .flatMap((old) =>
        [...waiting].filter((next) => matches(old, next)).map((next) => ({ old, next, score: similarity(old, next) })),
      );
    for (const { old, next } of pairs.sort((a, b) => b.score - a.score)) {
      if (!became.has(old) && waiting.delete(next)) became.set(old, next);
    }
  }
  return became;
}

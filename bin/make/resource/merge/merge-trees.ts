import type { Renames } from "../migration/renames";
import { align, similarity } from "./align";
import { descendantsOf, print, type Replacements, squeeze, type Tree } from "./tree";

// A three-way merge. `base` is what was last generated, `ours` is the developer's file, `theirs` is generated now.

export interface Conflict {
  /** In the developer's file. */
  line: number;
  kind: "both_changed" | "removed" | "missing" | "both_added" | "unreadable";
}

interface Merge {
  ours: Tree;
  renames: Renames;
  conflicts: Conflict[];
  replacements: Replacements;
}

const same = (a: Tree, b: Tree): boolean => a.content === b.content;

function conflict(merge: Merge, at: Tree, kind: Conflict["kind"]): Tree {
  merge.conflicts.push({ line: at.line, kind });
  return at;
}

function mergeTokens(merge: Merge, base: Tree, ours: Tree, theirs: Tree): Tree {
  function pick(part: "before" | "text" | "after"): string {
    const [old, own, next] = [base, ours, theirs].map(({ token }) => token?.[part] ?? "") as [string, string, string];
    const differs = (a: string, b: string): boolean => (part === "text" ? a !== b : squeeze(a) !== squeeze(b));
    if (differs(old, own) && differs(old, next) && differs(own, next)) conflict(merge, ours, "both_changed");
    return differs(old, next) ? next : own;
  }
  return { ...ours, token: { before: pick("before"), text: pick("text"), after: pick("after") } };
}

/** Where `base` is now, after one side has wrapped it in a further call or element. */
function wrappedIn(side: Tree, base: Tree): Tree | undefined {
  if (!/(\(\)|>)$/.test(base.shape)) return undefined;
  const alike = descendantsOf(side).filter(({ shape }) => shape === base.shape);
  return alike.sort((a, b) => similarity(base, b) - similarity(base, a))[0];
}

function mergeChild(merge: Merge, base: Tree, ours: Tree, theirs: Tree): Tree {
  const merged = mergeNodes(merge, base, ours, theirs);
  return merged === ours ? ours : { ...merged, remark: ours.remark };
}

/** What a member of the base comes to, given what each side made of it. */
function mergeMember(merge: Merge, list: Tree, base: Tree, ours?: Tree, theirs?: Tree): Tree | null {
  if (ours && theirs) return mergeChild(merge, base, ours, theirs);
  if (ours) {
    // Imports are settled afterwards, by what the merged code uses.
    if (ours.role === "import") return ours;
    return same(base, ours) ? null : conflict(merge, ours, "removed");
  }
  const moved = base.role === "field" ? descendantsOf(merge.ours).find(({ key }) => key === base.key) : undefined;
  if (moved) merge.replacements.set(moved, mergeMember(merge, list, base, moved, theirs));
  else if (theirs && base.role === "statement" && !same(base, theirs)) conflict(merge, list, "missing");
  return null;
}

function mergeLists(merge: Merge, base: Tree, ours: Tree, theirs: Tree): Tree {
  const inOurs = align(base.children, ours.children, merge.renames, true);
  const inTheirs = align(base.children, theirs.children, merge.renames, false);
  // A slot is a member of the base, or an addition. Each side's order is a list of slots.
  const slotOf = new Map([...inOurs, ...inTheirs].map(([old, next]) => [next, old]));
  const additions = ours.children.filter((child) => !slotOf.has(child));
  for (const added of theirs.children.filter((child) => !slotOf.has(child))) {
    const twin = additions.find((own) => same(own, added) || (own.key === added.key && !own.key.startsWith("#")));
    if (!twin) continue;
    slotOf.set(added, twin);
    if (!same(twin, added) && twin.role !== "import") conflict(merge, twin, "both_added");
  }
  const slots = (side: Tree): Tree[] => side.children.map((child) => slotOf.get(child) ?? child);

  const kept = base.children.filter((old) => inOurs.has(old));
  const reordered = slots(ours)
    .filter((slot) => inOurs.has(slot))
    .some((slot, index) => slot !== kept[index]);
  const [order, other] = reordered ? [slots(ours), slots(theirs)] : [slots(theirs), slots(ours)];
  for (const [index, slot] of other.entries()) {
    if (!order.includes(slot)) order.splice(order.indexOf(other[index - 1] ?? slot) + 1, 0, slot);
  }

  const merged = new Map(
    base.children.map((old) => [old, mergeMember(merge, ours, old, inOurs.get(old), inTheirs.get(old))]),
  );
  return { ...ours, children: order.flatMap((slot) => (merged.has(slot) ? (merged.get(slot) ?? []) : slot)) };
}

function mergeNodes(merge: Merge, base: Tree, ours: Tree, theirs: Tree): Tree {
  if (same(base, theirs) || same(ours, theirs)) return ours;
  if (same(base, ours)) return theirs;

  const side = [ours, theirs].find(({ shape }) => shape !== base.shape);
  if (side) {
    const inner = wrappedIn(side, base);
    if (!inner) return conflict(merge, ours, "both_changed");
    const merged = side === ours ? mergeNodes(merge, base, inner, theirs) : mergeNodes(merge, base, ours, inner);
    merge.replacements.set(inner, merged);
    return side;
  }
  if (base.token) return mergeTokens(merge, base, ours, theirs);
  if (base.keyed) return mergeLists(merge, base, ours, theirs);

  const children = base.children.flatMap((old, index) => {
    const [own, next] = [ours.children[index], theirs.children[index]];
    return own && next ? [{ old, own, next }] : [];
  });
  if ([base, ours, theirs].some((tree) => tree.children.length !== children.length)) {
    return conflict(merge, ours, "both_changed");
  }
  return { ...ours, children: children.map(({ old, own, next }) => mergeChild(merge, old, own, next)) };
}

export function mergeTrees(
  base: Tree,
  ours: Tree,
  theirs: Tree,
  renames: Renames,
): { text: string; conflicts: Conflict[] } {
  const merge: Merge = { ours, renames, conflicts: [], replacements: new Map() };
  const merged = mergeNodes(merge, base, ours, theirs);
  return { text: print(merged, merge.replacements), conflicts: merge.conflicts };
}

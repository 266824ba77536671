import type { Draft } from "../../kit/draft";
import type { Renames } from "../migration/renames";
import { formatFile, isTypeScript } from "../render";
import { settleImports } from "./imports";
import { lineTree } from "./line-tree";
import { type Conflict, mergeTrees } from "./merge-trees";
import type { Tree } from "./tree";
import { typescriptTree } from "./typescript-tree";

/** Makes JSON into TypeScript, on the same line. */
const JSON_LEAD = "export default ";

function treeOf(path: string, text: string): Tree {
  if (path.endsWith(".json")) return typescriptTree(`${path}.ts`, JSON_LEAD + text);
  return isTypeScript(path) ? typescriptTree(path, text) : lineTree(text, path.endsWith(".prisma"));
}

function lineOfError(error: unknown): number {
  return (error as { loc?: { start?: { line?: number } } }).loc?.start?.line ?? 1;
}

/** Carries the change from `base` to `theirs` into the developer's file, `ours`. */
export async function mergeFile(
  draft: Draft,
  path: string,
  sides: { base: string; ours: string; theirs: string },
  renames: Renames,
): Promise<{ text: string; conflicts: Conflict[] }> {
  const { base, theirs } = sides;
  const ours = sides.ours.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  if (base === theirs) return { text: sides.ours, conflicts: [] };
  if (base === ours) return { text: theirs, conflicts: [] };
  try {
    // Only to find a syntax error, which TypeScript's parser would pass over.
    await formatFile(draft, path, ours);
  } catch (error) {
    return { text: ours, conflicts: [{ line: lineOfError(error), kind: "unreadable" }] };
  }

  const { text, conflicts } = mergeTrees(treeOf(path, base), treeOf(path, ours), treeOf(path, theirs), renames);
  if (conflicts.length) return { text: ours, conflicts };
  const merged = isTypeScript(path) ? settleImports(path, text, { base, ours, theirs }) : text.trimStart();
  try {
    return {
      text: await formatFile(draft, path, path.endsWith(".json") ? merged.replace(JSON_LEAD, "") : merged),
      conflicts,
    };
  } catch {
    return { text: ours, conflicts: [{ line: 1, kind: "both_changed" }] };
  }
}

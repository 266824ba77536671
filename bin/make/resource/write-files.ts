import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import type { Mode } from "@/lib/modules/architect/schema";
import type { Draft } from "../kit/draft";
import { mergeFile } from "./merge/merge-file";
import type { Renames } from "./migration/renames";

export interface Findings {
  problems: Message[];
  notes: Message[];
}

type Texts = Record<string, string>;

const generatedSchema = z.object({ version: z.literal(1), files: z.record(z.string(), z.string()) });
const generatedPath = (table: string): string => `blueprints/${table}/generated.json`;

/** Each file as it was last generated, which is what tells a developer's edits from the generator's own text. */
export function readGenerated(draft: Draft, table: string): Texts {
  const path = generatedPath(table);
  const text = draft.read(path);
  try {
    return text === null ? {} : generatedSchema.parse(JSON.parse(text)).files;
  } catch {
    throw new AppError("conflict", msg("architect.errors.bad_revision", { path }));
  }
}

export function keepGenerated(draft: Draft, table: string, files: Texts): void {
  const sorted = Object.fromEntries(Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1)));
  draft.write(generatedPath(table), `${JSON.stringify({ version: 1, files: sorted }, null, 2)}\n`);
}

export function isEdited(text: string | null, generated: string | undefined): boolean {
  return text !== null && text.replaceAll("\r\n", "\n") !== generated;
}

/** The developer's own lines that still name a column that has gone. */
function staleMentions(path: string, merged: string, theirs: string, gone: string[]): Message[] {
  const generated = new Set(theirs.split("\n").map((line) => line.trim()));
  return merged.split("\n").flatMap((text, index) => {
    const name = generated.has(text.trim())
      ? undefined
      : gone.find((column) => new RegExp(`\\b${column}\\b`).test(text));
    return name ? [msg("architect.notes.mentions", { place: `${path}:${index + 1}`, name })] : [];
  });
}

interface Options {
  mode: Mode;
  renames: Renames;
  /** The names that columns had, and no longer have. */
  gone: string[];
}

/** Puts newly rendered files in the draft, as far as the mode and the developer's edits allow. */
export async function writeFiles(draft: Draft, table: string, rendered: Texts, options: Options): Promise<Findings> {
  const { mode, renames, gone } = options;
  const generated = readGenerated(draft, table);
  const { problems, notes }: Findings = { problems: [], notes: [] };

  for (const path of new Set([...Object.keys(rendered), ...Object.keys(generated)])) {
    const [base, ours, theirs] = [generated[path], draft.read(path), rendered[path]];
    if (mode === "create" && ours !== null) continue;
    if (theirs === undefined) delete generated[path];
    else generated[path] = theirs;

    const edited = isEdited(ours, base);
    if (mode === "merge" && ours === null && base !== undefined && theirs !== undefined) {
      notes.push(msg("architect.notes.deleted", { path }));
    } else if (mode !== "merge" || !edited || ours === theirs) {
      if (edited && ours !== theirs) notes.push(msg("architect.notes.overwritten", { path }));
      draft.write(path, theirs ?? null);
    } else if (ours !== null && base !== undefined && theirs !== undefined) {
      const { text, conflicts } = await mergeFile(draft, path, { base, ours, theirs }, renames);
      const places = new Map(conflicts.map(({ line, kind }) => [`${path}:${line}`, kind]));
      for (const [place, kind] of places) problems.push(msg(`architect.conflicts.${kind}`, { place }));
      if (conflicts.length) continue;
      draft.write(path, text);
      notes.push(...staleMentions(path, text, theirs, gone));
    } else {
      problems.push(msg(base === undefined ? "architect.conflicts.exists" : "architect.conflicts.unwanted", { path }));
    }
  }
  keepGenerated(draft, table, generated);
  return { problems, notes };
}

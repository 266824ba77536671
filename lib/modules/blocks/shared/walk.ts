import type { LocalisedText } from "@/lib/core/localised";
import type { Block } from "./blocks";
import { blockIn } from "./catalogue";
import type { BlockSet } from "./definition";
import type { BlockField, BlockFields } from "./field";

export interface Leaf {
  /** Such as `blocks.0.data.ctas.1.label`. */
  path: string;
  field: BlockField;
  value: unknown;
}

/** Every value in the data, through lists. */
export function leavesOf(fields: BlockFields, data: Record<string, unknown>, prefix = ""): Leaf[] {
  return Object.entries(fields).flatMap(([key, field]) => {
    const [path, value] = [prefix + key, data[key]];
    if (field.kind !== "list") return { path, field, value };
    const items = Array.isArray(value) ? (value as Record<string, unknown>[]) : [];
    return items.flatMap((item, index) => leavesOf(field.fields, item, `${path}.${index}.`));
  });
}

export function leavesOfBlocks(blocks: Block[], set: BlockSet): Leaf[] {
  return blocks.flatMap(({ type, data }, index) =>
    leavesOf(blockIn(set, type)?.fields ?? {}, data, `blocks.${index}.data.`),
  );
}

/** The library's images that the blocks hold, each with the path of its field. */
export function imagesIn(blocks: Block[], set: BlockSet): { path: string; id: string }[] {
  return leavesOfBlocks(blocks, set)
    .filter(({ field }) => field.kind === "image" || field.kind === "images")
    .flatMap(({ path, value }) => [value].flat().flatMap((id) => (id ? { path, id: String(id) } : [])));
}

/** The text written in just this language. `main` is the workspace's first, which plain text is in. */
export function textIn(text: LocalisedText | null | undefined, locale: string, main: string): string {
  if (typeof text === "string") return locale === main ? text : "";
  return text?.[locale] ?? "";
}

/** Replaces one language's text. Text in the main language alone stays plain. */
export function withText(
  text: LocalisedText | null | undefined,
  locale: string,
  main: string,
  words: string,
): LocalisedText {
  const texts = { ...(typeof text === "string" ? { [main]: text } : text), [locale]: words };
  const filled = Object.entries(texts).filter(([, each]) => each);
  return filled.every(([code]) => code === main) ? (filled[0]?.[1] ?? "") : Object.fromEntries(filled);
}

/** Whether there is text in some language but not in this one. */
export function lacksTranslation(text: LocalisedText | null | undefined, locale: string, main: string): boolean {
  return Boolean(text) && !textIn(text, locale, main);
}

export function isTranslatable({ field }: Pick<Leaf, "field">): boolean {
  return (field.kind === "text" || field.kind === "prose") && !field.hidden;
}

export function untranslated(leaves: Leaf[], locale: string, main: string): Leaf[] {
  return leaves.filter((leaf) => isTranslatable(leaf) && lacksTranslation(leaf.value as LocalisedText, locale, main));
}

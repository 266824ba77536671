import { type LocalisedText, textIn } from "@/lib/core/localised";
import type { Block } from "./blocks";
import { blockIn } from "./catalogue";
import type { BlockSet } from "./definition";
import type { BlockField, BlockFields } from "./field";
import { isFileId } from "./video";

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

export interface HeldFile {
  id: string;
  kind: "image" | "video";
  /** Of the field that holds it. */
  path: string;
}

/** The library's files among these values. */
export function filesOf(leaves: Leaf[]): HeldFile[] {
  return leaves.flatMap(({ path, field, value }): HeldFile[] => {
    if (field.kind === "video") return isFileId(value) ? [{ path, id: value, kind: "video" }] : [];
    const ids = field.kind === "image" || field.kind === "images" ? [value].flat() : [];
    return ids.flatMap((id) => (id ? { path, id: String(id), kind: "image" } : []));
  });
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

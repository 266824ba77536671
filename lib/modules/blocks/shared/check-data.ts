import { isSafeLink } from "@/lib/core/html";
import { localeSchema, type LocalisedText } from "@/lib/core/localised";
import { type Message, msg } from "@/lib/core/messages";
import type { BlockField, BlockFields, ChoiceField, ImagesField, ListField, ProseField, TextField } from "./field";
import { isFileId, readVideo } from "./video";

export type BlockValue = LocalisedText | boolean | string[] | BlockData[];

/** By field key. Every field has a value: a blank is empty text or an empty list. */
export interface BlockData {
  [key: string]: BlockValue;
}

/** `lacking` marks what is merely unfinished, as against wrong. */
export type Complain = (path: (string | number)[], problem: Message, lacking?: boolean) => void;

const MAX_LINK_LENGTH = 2000;
/** Sides are stored as they mirror, but people write them as they see them. */
const SPELLINGS: Record<string, string> = { left: "start", right: "end", centre: "center" };

const wrongType = (expected: string): Message => msg("core.validation.type", { expected });
const isObject = (input: unknown): input is Record<string, unknown> =>
  typeof input === "object" && input !== null && !Array.isArray(input);

function within(step: string | number, complain: Complain): Complain {
  return (path, problem, lacking) => complain([step, ...path], problem, lacking);
}

function blankOf(field: BlockField): BlockValue {
  if ("default" in field) return field.default;
  return field.kind === "list" || field.kind === "images" ? [] : "";
}

function checkText(field: TextField | ProseField, input: unknown, complain: Complain): LocalisedText {
  const one = (given: unknown): string => {
    if (given != null && typeof given !== "string" && typeof given !== "number") complain([], wrongType("string"));
    const text = typeof given === "object" ? "" : String(given ?? "").trim();
    if (text.length > field.max && [...text].length > field.max)
      complain([], msg("core.validation.too_long", { max: field.max }));
    // What an emptied rich-text editor leaves.
    return field.kind === "prose" && text === "<p></p>" ? "" : text;
  };
  if (!isObject(input)) return one(input);
  if (Object.keys(input).some((locale) => !localeSchema.safeParse(locale).success)) {
    complain([], msg("blocks.errors.locale"));
    return "";
  }
  const texts = Object.entries(input).map(([locale, text]) => [locale, one(text)] as const);
  return texts.some(([, text]) => text) ? Object.fromEntries(texts.filter(([, text]) => text)) : "";
}

function checkChoice(field: ChoiceField, input: unknown, complain: Complain): string {
  const { options, default: preset, spellings = {} } = field;
  const given = typeof input === "object" ? "" : String(input);
  const plain = given.replace(/[- ]/g, "_").replace(/left|right|centre/, (side) => SPELLINGS[side] ?? side);
  const spelt = Object.hasOwn(spellings, plain) ? spellings[plain] : plain;
  const chosen = options.find(({ value }) => value === given) ?? options.find(({ value }) => value === spelt);
  if (!chosen) complain([], msg("core.validation.one_of", { options: options.map(({ value }) => value).join(", ") }));
  return chosen?.value ?? preset;
}

function checkItems<T>(
  { min, max }: ImagesField | ListField,
  input: unknown,
  complain: Complain,
  checkItem: (item: unknown, complain: Complain) => T,
): T[] {
  if (!Array.isArray(input)) complain([], wrongType("array"));
  const items: unknown[] = Array.isArray(input) ? input : [];
  if (items.length > max) complain([], msg("core.validation.too_many", { max }));
  if (items.length && items.length < min) complain([], msg("core.validation.too_few", { min }), true);
  return items.slice(0, max).map((item, index) => checkItem(item, within(index, complain)));
}

function checkString(input: unknown, isValid: (text: string) => boolean, problem: Message, complain: Complain): string {
  const text = typeof input === "string" ? input.trim() : null;
  if (text === "" || (text && text.length <= MAX_LINK_LENGTH && isValid(text))) return text;
  complain([], problem);
  return "";
}

function checkImage(input: unknown, complain: Complain): string {
  const id = isObject(input) ? input.id : input;
  return checkString(id, (text) => /^\w{1,64}$/.test(text), msg("blocks.errors.no_image"), complain);
}

function checkValue(field: BlockField, input: unknown, complain: Complain): BlockValue {
  if (input == null || input === "") return blankOf(field);
  switch (field.kind) {
    case "text":
    case "prose":
      return checkText(field, input, complain);
    case "link":
      return checkString(input, isSafeLink, msg("blocks.errors.link"), complain);
    case "video":
      return checkString(
        input,
        (text) => isFileId(text) || readVideo(text) !== null,
        msg("blocks.errors.video"),
        complain,
      );
    case "reference":
      return checkString(input, (text) => text.length <= 100, msg("core.validation.invalid"), complain);
    case "image":
      return checkImage(input, complain);
    case "images":
      return checkItems(field, input, complain, checkImage).filter(Boolean);
    case "list":
      return checkItems(field, input, complain, (item, inItem) => checkData(field.fields, item, inItem));
    case "choice":
      return checkChoice(field, input, complain);
    case "flag":
      if (typeof input !== "boolean") complain([], wrongType("boolean"));
      return typeof input === "boolean" ? input : field.default;
  }
}

/** Always gives data that a view can draw: what is refused falls back to a blank or the default. */
export function checkData(fields: BlockFields, input: unknown, complain: Complain = () => {}): BlockData {
  if (!isObject(input)) complain([], wrongType("object"));
  const given = new Map(isObject(input) ? Object.entries(input) : []);
  const values = Object.entries(fields).map(([key, field]) => {
    let refused = false;
    const value = checkValue(field, given.get(key), (path, problem, lacking) => {
      refused = true;
      complain([key, ...path], problem, lacking);
    });
    const isBlank = value === "" || (Array.isArray(value) && !value.length);
    if (isBlank && field.required && !field.hidden && !refused) complain([key], msg("core.validation.required"), true);
    return [key, value];
  });
  for (const key of given.keys()) {
    if (!Object.hasOwn(fields, key))
      complain([key], msg("blocks.errors.unknown_key", { key, keys: Object.keys(fields).join(", ") }));
  }
  return Object.fromEntries(values) as BlockData;
}

export function knownData(fields: BlockFields, data: Record<string, unknown>): Record<string, unknown> {
  const known = Object.entries(fields).flatMap(([key, field]) => {
    const value = data[key];
    if (field.kind !== "list" || !Array.isArray(value)) return value === undefined ? [] : [[key, value]];
    return [[key, value.map((item: unknown) => (isObject(item) ? knownData(field.fields, item) : item))]];
  });
  return Object.fromEntries(known) as Record<string, unknown>;
}

import { isBuiltIn, type SourceField } from "../source";

/** The keys of the fields that play each part on a card. `surname` is set when `name` holds only the given name. */
export type FieldRoles = Partial<Record<"name" | "surname" | "title" | "group" | "number" | "photo", string>>;

const FULL_NAME = /^full_?name$/i;
const GIVEN_NAME = /^((first|given|fore)_?names?|first)$/i;
const SURNAME = /^((last|family|sur)_?name|last)$/i;
/** Numbers and codes that do not stand for the holder, and must not end up in a barcode unasked. */
const NOT_THE_HOLDERS = /phone|mobile|contact|post|zip|room|house|passport|account|gift|promo|redeem/i;

/** Guesses from the keys. Private fields are never chosen. */
export function guessFieldRoles(fields: SourceField[]): FieldRoles {
  const own = fields.filter(({ id, key, privacy }) => !privacy && !isBuiltIn(id) && !key.includes("."));
  const texts = own.filter(({ type }) => type === "text").map(({ key }) => key);
  const matching = (...patterns: RegExp[]): string[] =>
    patterns.flatMap((pattern) => texts.filter((key) => pattern.test(key)));
  const [name] = matching(FULL_NAME, /^name$/i, GIVEN_NAME, /name/i, /./);
  const [given] = matching(GIVEN_NAME, /^name$/i);
  const [surname] = matching(SURNAME);
  return {
    ...(given && surname && !matching(FULL_NAME).length ? { name: given, surname } : { name }),
    title: matching(/title|role|position|job/i)[0],
    group: matching(/department|class|team|group|company|organi[sz]ation/i)[0],
    number: matching(/(^|_)id$/i, /(^|_)(number|no)$/i, /(^|_)code$/i).find((key) => !NOT_THE_HOLDERS.test(key)),
    photo: own.find(({ type }) => type === "image")?.key,
  };
}

/** The holder's whole name, as a text element's tokens. */
export function nameText({ name, surname }: FieldRoles): string | undefined {
  return name && (surname ? `{${name}} {${surname}}` : `{${name}}`);
}

export function checkFields({ photo, name, surname, title, group }: FieldRoles): string[] {
  return [photo, name, surname, title, group].flatMap((key) => key ?? []);
}

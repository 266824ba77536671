import type { Failure } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { localise, type LocalisedText } from "@/lib/core/localised";
import {
  type Blueprint,
  type CollectionInput,
  type Field,
  fieldInputSchema,
  type FieldType,
  fieldTypes,
  keyFromLabel,
  titleField,
} from "@/lib/modules/collections/schema";

/** A blueprint being edited, which need not be valid yet. */
export interface Draft extends Blueprint {
  key: string;
}

/** By property, such as `key`; a problem deeper inside goes to the property that holds it. */
export type Problems = Partial<Record<string, string>>;

export interface DraftProblems {
  options: Problems;
  /** By field id, so that a problem stays with its field when that is moved. */
  fields: Record<string, Problems | undefined>;
}

export const NO_PROBLEMS: DraftProblems = { options: {}, fields: {} };

const UNSAVED = "new";

/** The server gives a new field its lasting id. */
export function isNew({ id }: Field): boolean {
  return id.startsWith(`${UNSAVED}_`);
}

export function newField(type: FieldType): Field {
  const options = fieldTypes[type].settings.includes("options") ? [] : undefined;
  const listed = type !== "long_text" && type !== "json";
  return {
    id: newId(UNSAVED),
    key: "",
    label: "",
    type,
    required: false,
    unique: false,
    listed,
    translatable: false,
    options,
  };
}

export function draftFrom({ fields, ...starter }: CollectionInput): Draft {
  const parsed = fields.map((field) => fieldInputSchema.parse(field));
  return {
    ...starter,
    fields: parsed.map((field) => ({ ...field, id: newId(UNSAVED), label: field.label ?? field.key })),
  };
}

/** A key follows its label until someone gives it one of its own. */
export function followingKey(key: string, before: LocalisedText, after: LocalisedText, locales: string[]): string {
  const keyOf = (label: LocalisedText): string => keyFromLabel(localise(label, ...locales));
  return key === keyOf(before) || !key ? keyOf(after) : key;
}

/** The server keeps what a change leaves out, so whatever `saved` has and the draft lacks is spelt out. */
export function toInput(draft: Draft, saved?: Blueprint): CollectionInput {
  const { key, name, icon, enabled, fields } = draft;
  const title = draft.title_field || saved?.title_field ? titleField(draft) : undefined;
  return {
    key,
    name,
    icon,
    enabled,
    description: draft.description ?? (saved?.description && ""),
    title_field: title && (isNew(title) ? title.key : title.id),
    fields: fields.map((field) => ({
      ...field,
      options: field.options?.filter(({ label }) => localise(label).trim()),
    })),
  };
}

export function problemsFrom({ fields: byPath = {} }: Pick<Failure, "fields">, draft: Draft): DraftProblems {
  const problems: DraftProblems = { options: {}, fields: {} };
  for (const [path, [message]] of Object.entries(byPath)) {
    const [first = "", index, property = "label"] = path.split(".");
    const field = first === "fields" ? draft.fields[Number(index)] : undefined;
    if (field) (problems.fields[field.id] ??= {})[property] ??= message;
    else problems.options[first] ??= message;
  }
  // A key that is missing only because its label is would be a second complaint about one thing.
  for (const each of [problems.options, ...Object.values(problems.fields)]) {
    if (each?.label ?? each?.name) delete each.key;
  }
  return problems;
}

/** The problems left after a change: one is dropped as soon as what it is about has been edited. */
export function unmended(problems: DraftProblems, before: Draft, change: Partial<Draft>): DraftProblems {
  const left = (all: Problems = {}, was: object, is: object): [string, string | undefined][] =>
    Object.entries(all).filter(([name]) => Reflect.get(was, name) === Reflect.get(is, name));
  const after = { ...before, ...change };
  const fields = after.fields.flatMap((field) => {
    const kept = left(problems.fields[field.id], before.fields.find(({ id }) => id === field.id) ?? {}, field);
    return kept.length ? [[field.id, Object.fromEntries(kept)] as const] : [];
  });
  return { options: Object.fromEntries(left(problems.options, before, after)), fields: Object.fromEntries(fields) };
}

import type { Resource } from "../resource";

// Templates leave layout to Prettier, and import whatever they might need: what goes unused is pruned.

/** Contents by path. A falsy one is not written. */
export type Files = Record<string, string | false | undefined>;

/** The only way that a blueprint's free text enters code. */
export const literal = (value: unknown): string => JSON.stringify(value);

export function when(condition: unknown, text: string): string {
  return condition ? text : "";
}

export function each<T>(items: T[], line: (item: T, index: number) => string | false | undefined): string {
  return items.map(line).filter(Boolean).join("\n");
}

/** A label in the middle of a sentence. An abbreviation keeps its capitals. */
export function inSentence(label: string): string {
  return /^\p{Lu}{2}/u.test(label) ? label : label.charAt(0).toLowerCase() + label.slice(1);
}

/** The names that templates use most. */
export function wordsOf({ table, model, label, singularLabel }: Resource) {
  return {
    Model: model.pascal,
    model: model.camel,
    Models: table.pascal,
    models: table.camel,
    /** In operations' names, permissions and the catalogue. */
    key: table.snake,
    path: `/${table.kebab}`,
    file: model.kebab,
    files: table.kebab,
    module: `@/lib/modules/${table.kebab}`,
    a: `${/^[aeiou]/i.test(singularLabel) ? "an" : "a"} ${inSentence(singularLabel)}`,
    one: inSentence(singularLabel),
    many: inSentence(label),
  };
}

/** An expression for the name of the row in `variable`. */
export function titleOf({ title }: Resource, variable: string, otherwise: string): string {
  if (!title) return otherwise;
  return `${variable}.${title.name}${when(title.nullable, ` ?? ${otherwise}`)}`;
}

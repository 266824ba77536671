import { type Message, msg } from "@/lib/core/messages";
import { type Collection, type FieldType, keyFromLabel, MAX_KEY_LENGTH } from "@/lib/modules/collections/schema";
import { isMappable, labelFromPath, type Mapping, type Preview, type Source } from "@/lib/modules/sources/schema";

/** Neither can be a field's key. */
export const SKIP = "";
export const NEW_FIELD = "+";

/** Where one path's values go: a field's key, `NEW_FIELD` or `SKIP`. */
export interface Choice extends Pick<Preview["columns"][number], "path" | "samples"> {
  target: string;
  label: string;
  type: FieldType;
}

/** The rows, or an object inside them, and the collection that they fill. */
export interface Part {
  /** A key; empty for a new collection, which gets `name`. */
  collection: string;
  name: string;
  choices: Choice[];
}

export interface Relation extends Part {
  path: string;
  id_path: string;
  on: boolean;
  /** The key of the relation field that it fills already. */
  field?: string;
}

export interface Plan {
  main: Part;
  relations: Relation[];
}

/** Points a part at a collection, pairing each path with the field that is named like it. */
export function retarget<T extends Part>(part: T, collection: Collection | undefined): T {
  const free = new Set(collection?.fields.filter(isMappable));
  const choices = part.choices.map((choice) => {
    const names = [keyFromLabel(choice.path), keyFromLabel(labelFromPath(choice.path))];
    const field = [...free].find(
      ({ key, label }) => names.includes(key) || (typeof label === "string" && names.includes(keyFromLabel(label))),
    );
    if (field) free.delete(field);
    return { ...choice, target: collection ? (field?.key ?? SKIP) : NEW_FIELD };
  });
  return { ...part, collection: collection?.key ?? "", choices };
}

function choicesUnder({ columns }: Preview, prefix: string, stored?: [key: string, path: string][]): Choice[] {
  const found = columns
    .filter(({ path }) => path.startsWith(prefix))
    .map((column): Choice => {
      const path = column.path.slice(prefix.length);
      return { ...column, path, label: labelFromPath(path), target: stored ? SKIP : NEW_FIELD };
    });
  // What is stored stays, even where today's sample does not show it.
  for (const [target, path] of stored ?? []) {
    const choice = found.find((each) => each.path === path && each.target === SKIP);
    if (choice) choice.target = target;
    else found.push({ path, target, label: labelFromPath(path), type: "text", samples: [] });
  }
  return found;
}

export function firstPlan(preview: Preview, name: string, source?: Source): Plan {
  const entries = Object.entries(source?.mapping ?? {});
  const stored = entries.flatMap(([field, entry]): Relation[] => {
    if (typeof entry === "string") return [];
    const choices = choicesUnder(preview, `${entry.path}.`, Object.entries(entry.mapping));
    return [{ ...entry, field, on: true, name: labelFromPath(entry.path), choices }];
  });
  const offered = preview.objects
    .filter(({ path }) => !stored.some((relation) => relation.path === path))
    .map((object): Relation => ({
      ...object,
      on: false,
      collection: "",
      name: labelFromPath(object.path),
      choices: choicesUnder(preview, `${object.path}.`),
    }));
  const plain = entries.flatMap(([key, entry]): [string, string][] =>
    typeof entry === "string" ? [[key, entry]] : [],
  );
  return {
    main: { collection: source?.collection ?? "", name, choices: choicesUnder(preview, "", source && plain) },
    relations: [...stored, ...offered],
  };
}

/** A value inside a relation is the related record's, unless it already has a field of its own here. */
export function isShown({ relations }: Plan, { path, target }: Choice): boolean {
  return (
    (target !== NEW_FIELD && target !== SKIP) || !relations.some((each) => each.on && path.startsWith(`${each.path}.`))
  );
}

export function keyOfPart({ collection, name }: Part): string {
  return collection || keyFromLabel(name);
}

function freeKey(label: string, taken: Set<string>): string {
  const base = keyFromLabel(label).slice(0, MAX_KEY_LENGTH - 4) || "field";
  let key = base;
  for (let count = 2; taken.has(key); count++) key = `${base}_${count}`;
  taken.add(key);
  return key;
}

function keysIn(collection: Collection | undefined): Set<string> {
  return new Set(collection?.fields.map(({ key }) => key.toLowerCase()));
}

function mapChoices(choices: Choice[], taken: Set<string>): NonNullable<Exclude<Mapping[string], string>["mapping"]> {
  const entries = choices
    .filter(({ target }) => target !== SKIP)
    .map(({ target, path, label, type }) => {
      const named = label.trim() || labelFromPath(path);
      return target === NEW_FIELD
        ? ([freeKey(named, taken), { path, label: named, type }] as const)
        : ([target, path] as const);
    });
  return Object.fromEntries<(typeof entries)[number][1]>(entries);
}

export function toMapping(plan: Plan, collections: Collection[]): Mapping {
  const find = ({ collection }: Part): Collection | undefined => collections.find(({ key }) => key === collection);
  const own = find(plan.main);
  const taken = keysIn(own);
  const mapping: Mapping = mapChoices(
    plan.main.choices.filter((choice) => isShown(plan, choice)),
    taken,
  );
  for (const relation of plan.relations.filter(({ on }) => on)) {
    const { path, id_path, name, choices } = relation;
    const [collection, label] = [keyOfPart(relation), labelFromPath(path)];
    const linking =
      own?.fields.filter((field) => field.collection === collection && !Object.hasOwn(mapping, field.key)) ?? [];
    const field = linking.find(({ key }) => key === (relation.field ?? keyFromLabel(label))) ?? linking[0];
    const inner = mapChoices(choices, keysIn(find(relation)));
    mapping[field?.key ?? freeKey(label, taken)] = {
      path,
      label,
      id_path,
      collection,
      collection_name: name.trim() || undefined,
      mapping: inner,
    };
  }
  return mapping;
}

/** What keeps a part from being saved. */
export function problemOf(plan: Plan, part: Part | Relation, collections: Collection[]): Message | undefined {
  const key = keyOfPart(part);
  if (!key) return msg("sources.wizard.name_needed");
  const twin = part !== plan.main && key === keyOfPart(plan.main);
  if (twin || (!part.collection && collections.some((each) => each.key === key)))
    return msg("sources.wizard.name_taken");
  const used = part.choices.filter((choice) => choice.target !== SKIP && (part !== plan.main || isShown(plan, choice)));
  const repeated = used.find(
    ({ target }, index) => target !== NEW_FIELD && used.findIndex((each) => each.target === target) < index,
  );
  if (repeated) return msg("sources.wizard.repeated_field", { path: repeated.path });
  if (used.length) return undefined;
  if ("path" in part) return msg("sources.wizard.no_nested_fields", { path: part.path });
  return plan.relations.some(({ on }) => on) ? undefined : msg("sources.errors.no_mapping");
}

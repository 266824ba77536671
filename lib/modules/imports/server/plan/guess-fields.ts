import type { Workspace } from "@/lib/core/actor";
import { type Collection, type Field, keyFromLabel } from "@/lib/modules/collections/schema";
import { columnHeader, type RecordColumn, recordColumns } from "@/lib/modules/exports/server";
import type { PlanColumn } from "./plan";
import type { ColumnProfile } from "./profile-table";

/** Where a column goes; `target` is null for one that a person chose to leave out before. */
export interface Guess {
  target: RecordColumn | null;
  remembered: boolean;
}

const SYNONYMS = [
  ["name", "fullname"],
  ["firstname", "givenname", "forename"],
  ["lastname", "surname", "familyname"],
  ["email", "emailaddress", "mail"],
  ["phone", "phonenumber", "telephone", "tel"],
  ["dateofbirth", "birthdate", "birthday", "dob"],
  ["photo", "picture", "photofile", "photourl"],
  ["postcode", "postalcode", "zip", "zipcode"],
];

/** "E-mail " and "email" are one name, and so are "Année" and "ANNEE". */
export function squash(name: string): string {
  return keyFromLabel(name.normalize("NFKD").replace(/[\u0300-\u036F]/g, "")).replaceAll("_", "");
}

export function namesOfField({ key, label }: Field): string[] {
  return [key, ...(typeof label === "string" ? [label] : Object.values(label))].map(squash).filter(Boolean);
}

export function targetKey({ field, locale }: RecordColumn): string {
  return `${field.id} ${locale ?? ""}`;
}

/** Pairs columns with fields, surest rule first, each field at most once. `earlier` is newest first. */
export function guessFields(
  columns: ColumnProfile[],
  {
    collection,
    workspace,
    earlier,
    taken,
  }: { collection: Collection; workspace: Workspace; earlier: PlanColumn[]; taken: RecordColumn[] },
): Map<number, Guess> {
  const claimed = new Set(taken.map(targetKey));
  const targets = recordColumns(collection.fields, workspace).map((target) => {
    const suffix = target.locale && target.locale !== workspace.locales[0] ? squash(target.locale) : "";
    return {
      target,
      header: columnHeader(target, workspace),
      names: namesOfField(target.field).map((name) => name + suffix),
    };
  });
  const guesses = new Map<number, Guess>();

  function pair(
    fits: (column: ColumnProfile, candidate: (typeof targets)[number]) => boolean,
    remembered = false,
  ): void {
    for (const column of columns.filter(({ index }) => !guesses.has(index))) {
      const target = targets.find((each) => !claimed.has(targetKey(each.target)) && fits(column, each))?.target;
      if (!target) continue;
      claimed.add(targetKey(target));
      guesses.set(column.index, { target, remembered });
    }
  }
  const recall = (chosenOnly: boolean): Map<number, PlanColumn | undefined> => {
    const byName = new Map(
      earlier
        .filter((old) => (chosenOnly ? old.chosen : old.field_id))
        .reverse()
        .map((old) => [squash(old.header), old]),
    );
    // A column without a name is known only by its place, which says nothing about the next file.
    return new Map(
      columns.map(({ index, title, header }) => [index, squash(title) ? byName.get(squash(header)) : undefined]),
    );
  };
  const asBefore =
    (memory: Map<number, PlanColumn | undefined>): Parameters<typeof pair>[0] =>
    ({ index }, { target }) =>
      memory.get(index)?.field_id === target.field.id && memory.get(index)?.locale === target.locale;

  const choices = recall(true);
  for (const [index, old] of choices) if (old && !old.field_id) guesses.set(index, { target: null, remembered: true });
  pair(asBefore(choices), true);
  pair(({ title }, { header }) => title === header);
  pair(({ title }, { names }) => names.includes(squash(title)));
  pair(({ header }, { names }) => names.includes(squash(header)));
  pair(asBefore(recall(false)), true);
  const synonyms = new Map(
    columns.map(({ index, title }) => [index, SYNONYMS.find((group) => group.includes(squash(title)))]),
  );
  pair(({ index }, { names }) => names.some((name) => synonyms.get(index)?.includes(name)));
  return guesses;
}

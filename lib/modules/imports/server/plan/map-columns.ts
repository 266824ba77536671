import type { Workspace } from "@/lib/core/actor";
import { invalidField } from "@/lib/core/errors";
import { LANGUAGES } from "@/lib/core/languages";
import { msg, translate } from "@/lib/core/messages";
import { type Field, type FieldType, findField, keyFromLabel, MAX_KEY_LENGTH } from "@/lib/modules/collections/schema";
import type { RecordColumn } from "@/lib/modules/exports/server";
import type { ColumnChoice, ImportOptions, NewFieldType } from "../../shared/options";
import type { DateOrder, DecimalMark } from "../../shared/read-options";
import { dateOrderOf, decimalMarkOf, isDateType, isNumberType } from "./conventions";
import type { Destination } from "./find-destination";
import { guessFields, targetKey } from "./guess-fields";
import { holdsAmounts, inferType } from "./infer-type";
import type { ColumnProfile } from "./profile-table";

export interface NewField {
  key: string;
  label: string;
  type: FieldType;
}

export interface MappedColumn {
  profile: ColumnProfile;
  /** Null for a column that is left out. One without an id has yet to be made. */
  field: Field | NewField | null;
  locale?: string;
  inferred: NewFieldType;
  chosen: boolean;
  remembered: boolean;
  date_order?: DateOrder;
  decimal_mark?: DecimalMark;
}

export interface MappingInput {
  workspace: Workspace;
  destination: Destination;
  options: ImportOptions;
  hasPhotos: boolean;
  commaSeparated: boolean;
}

export function isNewField(field: Field | NewField): field is NewField {
  return !("id" in field);
}

/** Adds the key to `taken`. */
export function freeKey(label: string, taken: Set<string>): string {
  const base = keyFromLabel(label) || "column";
  let key = base;
  for (let repeat = 2; taken.has(key); repeat++) key = `${keyFromLabel(base.slice(0, MAX_KEY_LENGTH - 4))}_${repeat}`;
  taken.add(key);
  return key;
}

function chosenTargets(choices: ColumnChoice[], { destination, workspace }: MappingInput): Map<number, RecordColumn> {
  const targets = new Map<number, RecordColumn>();
  for (const { index, field: name, locale } of choices) {
    if (!name) continue;
    const field = destination.collection && findField(destination.collection, name);
    if (!field) throw invalidField("columns", msg("imports.plan.no_such_field", { field: name }));
    const target = field.translatable ? { field, locale: locale ?? workspace.locales[0] } : { field };
    if ([...targets.values()].some((other) => targetKey(other) === targetKey(target))) {
      throw invalidField("columns", msg("imports.plan.field_twice", { field: name }));
    }
    targets.set(index, target);
  }
  return targets;
}

/** A file of rejected rows starts with three columns of ours, and an event's seats have a "Row" too. */
function reportColumns(profiles: ColumnProfile[]): ColumnChoice[] {
  const ours = ["row", "column", "reason"] as const;
  const isReport = LANGUAGES.some((language) =>
    ours.every((name, i) => profiles[i]?.title === translate(msg(`imports.rejected.${name}`), language)),
  );
  return isReport ? ours.map((_, index) => ({ index, field: null })) : [];
}

/** Decides where each column goes and how its dates and numbers are spelled. */
export function mapColumns(profiles: ColumnProfile[], input: MappingInput): MappedColumn[] {
  const { destination, workspace, options, hasPhotos, commaSeparated } = input;
  const { collection, earlier } = destination;
  const ours = reportColumns(profiles);
  const choices = new Map([...ours, ...(options.columns ?? [])].map((choice) => [choice.index, choice]));
  const isChosen = ({ index }: ColumnProfile): boolean =>
    choices.get(index)?.field !== undefined || Boolean(choices.get(index)?.type);
  const targets = chosenTargets([...choices.values()], input);
  const open = profiles.filter((profile) => !isChosen(profile));
  const guesses = collection && guessFields(open, { collection, workspace, earlier, taken: [...targets.values()] });
  const keys = new Set(collection?.fields.map(({ key }) => key));
  const amounts = profiles.filter(holdsAmounts);

  const columns = profiles.map((profile): MappedColumn => {
    const choice = choices.get(profile.index);
    const guess = guesses?.get(profile.index);
    const markFor = (wholeNumbers: boolean): DecimalMark | undefined =>
      decimalMarkOf(profile, {
        given: choice?.decimal_mark ?? options.decimal_mark,
        amounts,
        commaSeparated,
        wholeNumbers,
      });
    const hasDateOrder = Boolean(choice?.date_order ?? options.date_order);
    const inferred = inferType(profile, { hasPhotos, hasDateOrder, decimalMark: markFor(false) });
    const target = targets.get(profile.index) ?? guess?.target;
    const newType = choice?.field === null ? undefined : (choice?.type ?? (collection ? undefined : inferred));
    const field =
      target?.field ?? (newType ? { key: freeKey(profile.header, keys), label: profile.header, type: newType } : null);
    const decimal_mark = field && isNumberType(field.type) ? markFor(field.type === "integer") : undefined;
    const remembered = guess?.remembered ?? false;
    return {
      profile,
      field,
      locale: target?.locale,
      inferred,
      chosen: isChosen(profile) && !ours.some(({ index }) => index === profile.index),
      remembered,
      decimal_mark,
    };
  });

  const dated = columns.filter(({ field }) => field && isDateType(field.type));
  const dateProfiles = dated.map(({ profile }) => profile);
  for (const column of dated) {
    column.date_order =
      choices.get(column.profile.index)?.date_order ?? dateOrderOf(column.profile, dateProfiles, options.date_order);
  }
  return columns;
}

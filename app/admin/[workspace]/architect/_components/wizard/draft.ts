import { newId } from "@/lib/core/ids";
import {
  type Blueprint,
  canBeUnique,
  canHaveDefault,
  canIndex,
  type Column,
  isAlwaysOptional,
  isText,
  type Mode,
} from "@/lib/modules/architect/schema";

/** A column as the form holds it. It keeps the settings of other types, in case the type is changed back. */
export interface DraftColumn extends Omit<Column, "default" | "options"> {
  key: string;
  default: string;
  /** One on each line. */
  options: string;
  /** The column as it was loaded. Absent for one that was added here. */
  loaded?: Column;
}

export interface Draft extends Omit<Blueprint, "columns"> {
  columns: DraftColumn[];
  mode: Mode;
}

export function newColumn(name = ""): DraftColumn {
  return {
    key: newId("col"),
    name,
    type: "string",
    nullable: false,
    unique: false,
    index: false,
    default: "",
    options: "",
  };
}

function draftColumn(column: Column): DraftColumn {
  const { type, default: value, options = [] } = column;
  const asText = typeof value === "string" && type !== "json" ? value : (JSON.stringify(value) ?? "");
  return {
    ...column,
    key: column.name,
    default: asText,
    options: options.map(({ value }) => value).join("\n"),
    loaded: column,
  };
}

export function toDraft(blueprint?: Blueprint): Draft {
  const columns = blueprint?.columns.map(draftColumn) ?? [{ ...newColumn("name"), key: "name" }];
  const blank = {
    version: 1,
    table: "",
    id_type: "ulid",
    soft_deletes: false,
    factory: true,
    seeder: false,
    tests: true,
  } as const;
  return { ...blank, extra: {}, ...blueprint, columns, mode: "merge" };
}

function fromColumn({ key: _key, loaded, ...column }: DraftColumn, last?: Blueprint): object {
  const { type, name } = column;
  const labelOf = (value: string): string => loaded?.options?.find((option) => option.value === value)?.label ?? value;
  const values = column.options.split("\n").flatMap((line) => line.trim() || []);
  const wasGenerated = last?.columns.some((old) => old.name === loaded?.name);
  return {
    ...column,
    // Here a rename is seen as it is made, and a column that was added is none.
    renamed_from: !last
      ? undefined
      : !loaded
        ? null
        : wasGenerated && loaded.name !== name
          ? loaded.name
          : loaded.renamed_from,
    nullable: column.nullable || isAlwaysOptional(type),
    unique: column.unique && canBeUnique(type),
    index: column.index && canIndex(type),
    default: canHaveDefault(type) ? column.default : undefined,
    max_length: isText(type) ? column.max_length : undefined,
    options: type === "select" ? values.map((value) => ({ value, label: labelOf(value) })) : undefined,
    relation: type === "relation" ? { table: undefined, ...column.relation } : undefined,
    collection: type === "record" ? column.collection : undefined,
  };
}

/** The input of `blueprintSchema`. `last` is the blueprint that was last generated for the table. */
export function fromDraft({ mode: _mode, extra, ...draft }: Draft, last?: Blueprint): object {
  const renamed = (name?: string): string | undefined =>
    draft.columns.find(({ loaded }) => name && loaded?.name === name)?.name ?? name;
  const columns = draft.columns.map((column) => {
    const { relation } = column;
    const own = relation?.table === draft.table && {
      relation: { ...relation, title_column: renamed(relation.title_column) },
    };
    return fromColumn({ ...column, ...own }, last);
  });
  return {
    ...draft,
    title_column: renamed(draft.title_column),
    columns,
    extra: Object.keys(extra ?? {}).length ? extra : undefined,
  };
}

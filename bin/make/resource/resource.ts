import { type CodeName, codeName } from "@/lib/core/code-name";
import { type Blueprint, type Column, holdsId, modelNameFor, titleColumnOf } from "@/lib/modules/architect/schema";
import { CUSTOM_PREFIX } from "@/lib/platform/db/migrate";

export interface Names {
  table: CodeName;
  model: CodeName;
  sqlTable: string;
  blueprint: Blueprint;
}

export interface ResourceColumn extends Column {
  label: string;
  /** For a relation: what it points at, and the column there that names a row. */
  target?: Names & { title: string };
}

/** A blueprint with everything that it left unsaid filled in: what templates and migrations read. */
export interface Resource extends Names {
  label: string;
  singularLabel: string;
  icon: string;
  columns: ResourceColumn[];
  title?: Column;
}

/** Blueprints by table. */
export type Blueprints = ReadonlyMap<string, Blueprint>;

export function namesOf(blueprint: Blueprint): Names {
  const { table, model = modelNameFor(table) } = blueprint;
  return { table: codeName(table), model: codeName(model), sqlTable: CUSTOM_PREFIX + table, blueprint };
}

export function resolveResource(blueprint: Blueprint, others: Blueprints): Resource {
  const names = namesOf(blueprint);
  const columns = blueprint.columns.map((column): ResourceColumn => {
    const { name, type, relation, nullable } = column;
    const target = relation && (relation.table === blueprint.table ? blueprint : others.get(relation.table));
    return {
      ...column,
      label: column.label ?? codeName(holdsId(type) ? name.replace(/_(id|uuid|ulid)$/, "") : name).label,
      // A switch is never unset, so it is never required either.
      default: column.default ?? (type === "boolean" && !nullable ? false : undefined),
      target: target && { ...namesOf(target), title: titleColumnOf(target, relation.title_column)?.name ?? "" },
    };
  });
  return {
    ...names,
    label: blueprint.label ?? names.table.label,
    singularLabel: blueprint.singular_label ?? names.model.label,
    icon: blueprint.icon ?? "table",
    columns,
    title: titleColumnOf(blueprint),
  };
}

/** Whether whoever makes a row must give it. */
export function isRequired(column: Column): boolean {
  return !column.nullable && column.default === undefined;
}

/** The folders and files that are a resource's alone, from the project's root. */
export function placesOf({ table }: Names) {
  return {
    module: `lib/modules/${table.kebab}`,
    screens: `app/admin/[workspace]/${table.kebab}`,
    tests: `tests/modules/${table.kebab}`,
    model: `prisma/schema/${table.kebab}.prisma`,
    cases: `tests/operations/cases/${table.kebab}.ts`,
    messages: `content/messages/custom/${table.kebab}.json`,
    handbook: `content/docs/en/10-custom/${table.kebab}.md`,
  };
}

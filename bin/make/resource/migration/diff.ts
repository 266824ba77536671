import { msg } from "@/lib/core/messages";
import { isRequired, type Resource, type ResourceColumn } from "../resource";
import { alterColumn } from "./alter-column";
import { noChange, type TableChange } from "./change";
import type { Renames } from "./renames";
import { constraintsOf, createTable, definitionOf, INSTANT, sqlTypeOf } from "./table";

function addColumn(change: TableChange, { sqlTable }: Resource, column: ResourceColumn): void {
  const { name } = column;
  change.steps.push({ message: msg("architect.steps.add", { name }) });
  change.statements.push(`ALTER TABLE "${sqlTable}" ADD COLUMN ${definitionOf(column)};`);
  if (!isRequired(column)) return;
  const key = column.relation ? "architect.problems.required_relation" : "architect.problems.required_column";
  change.probes.push({ sql: `SELECT count(*) FROM "${sqlTable}"`, problem: msg(key, { name }) });
}

function changeColumns(change: TableChange, before: Resource, after: Resource, renames: Renames): void {
  const alter = `ALTER TABLE "${after.sqlTable}"`;
  const uses = (slot: string): string => `owner_type = '${after.table.snake}' AND slot = '${slot}'`;
  const kept = new Set<ResourceColumn>();
  for (const old of before.columns) {
    const { name } = old;
    const next = after.columns.find((column) => column.name === (renames.get(name) ?? name));
    if (!next) {
      change.steps.push({ message: msg("architect.steps.drop", { name }), needs: "destructive" });
      change.statements.push(`${alter} DROP COLUMN "${name}";`);
      if (old.type === "image") change.statements.push(`DELETE FROM file_uses WHERE ${uses(name)};`);
      continue;
    }
    kept.add(next);
    if (next.name !== name) {
      change.steps.push({ message: msg("architect.steps.rename", { from: name, name: next.name }), needs: "renames" });
      change.statements.push(`${alter} RENAME COLUMN "${name}" TO "${next.name}";`);
      if (old.type === "image")
        change.statements.push(`UPDATE file_uses SET slot = '${next.name}' WHERE ${uses(name)};`);
    }
    alterColumn(change, after, old, next);
  }
  for (const column of after.columns) if (!kept.has(column)) addColumn(change, after, column);

  if (before.blueprint.soft_deletes === after.blueprint.soft_deletes) return;
  if (after.blueprint.soft_deletes) {
    change.steps.push({ message: msg("architect.steps.add_trash") });
    change.statements.push(`${alter} ADD COLUMN "deleted_at" ${INSTANT};`);
  } else {
    change.steps.push({ message: msg("architect.steps.drop_trash"), needs: "destructive" });
    change.statements.push(`${alter} DROP COLUMN "deleted_at";`);
  }
}

/** From the last generated revision to this one. The database has no say, so a migration that is still pending is not repeated. */
export function diffTables(before: Resource | undefined, after: Resource, renames: Renames): TableChange {
  const change = noChange();
  if (!before) {
    const steps = [{ message: msg("architect.steps.create", { table: after.sqlTable }) }];
    return { ...change, steps, statements: createTable(after) };
  }
  changeColumns(change, before, after, renames);

  const typeIn = ({ columns }: Resource, name: string) =>
    columns.filter((column) => column.name === name).map(sqlTypeOf)[0];
  const changed = (from: Resource, to: Resource) => {
    const others = new Set(constraintsOf(to).map(({ create }) => create));
    return constraintsOf(from).filter(
      ({ create, column }) => !others.has(create) || typeIn(from, column) !== typeIn(to, column),
    );
  };
  change.statements.unshift(...changed(before, after).map(({ drop }) => drop));
  change.statements.push(...changed(after, before).map(({ create }) => create));
  return change;
}

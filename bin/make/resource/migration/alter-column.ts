import { type MessageKey, msg } from "@/lib/core/messages";
import { type ColumnType, holdsId, isText } from "@/lib/modules/architect/schema";
import type { Resource, ResourceColumn } from "../resource";
import type { TableChange } from "./change";
import { pointsAlike } from "./renames";
import { optionsOf, sqlDefaultOf, sqlTypeOf } from "./table";

const NUMBERS: ColumnType[] = ["integer", "big_integer", "decimal"];

const holdsText = (type: ColumnType): boolean => isText(type) || type === "select";

/** Whether every value survives. Text that is no option is refused, and so is not lost. */
function isLossless(from: ColumnType, to: ColumnType): boolean {
  if (holdsText(to) || to === "json") return true;
  return NUMBERS.includes(from) && NUMBERS.indexOf(to) > NUMBERS.indexOf(from);
}

/** The column called `name`, as a value of the new type. */
function converted(name: string, old: ResourceColumn, next: ResourceColumn): string {
  const [column, type] = [`"${name}"`, sqlTypeOf(next)];
  if (sqlTypeOf(old) === type) return column;
  if (next.type === "json") return `to_jsonb(${column})`;
  if (NUMBERS.includes(old.type) && NUMBERS.includes(next.type)) return `${column}::${type}`;
  if (old.type === "boolean" && NUMBERS.includes(next.type)) return `${column}::INTEGER::${type}`;
  const texts: Partial<Record<ColumnType, string>> = {
    json: `(${column} #>> '{}')`,
    decimal: `trim_scale(${column})::TEXT`,
  };
  const text = texts[old.type] ?? `${column}::TEXT`;
  return holdsText(next.type) ? text : `nullif(trim(${text}), '')::${type}`;
}

/** Adds to `change` what differs between two states of a column, which by now has its new name. */
export function alterColumn(
  change: TableChange,
  { sqlTable }: Resource,
  old: ResourceColumn,
  next: ResourceColumn,
): void {
  const { name } = next;
  const alter = `ALTER TABLE "${sqlTable}" ALTER COLUMN "${name}"`;
  const value = converted(old.name, old, next);
  const step = (key: MessageKey): number => change.steps.push({ message: msg(key, { name }) });
  const probe = (key: MessageKey, from: string): number =>
    change.probes.push({ sql: `SELECT count(*) FROM ${from}`, problem: msg(key, { name }) });

  const retyped = old.type !== next.type;
  if ((retyped && [old.type, next.type].some(holdsId)) || !pointsAlike(old, next)) {
    change.problems.push(msg("architect.problems.reference_type", { name }));
    return;
  }

  const recast = sqlTypeOf(old) !== sqlTypeOf(next);
  const [oldDefault, nextDefault] = [sqlDefaultOf(old), sqlDefaultOf(next)];
  if (oldDefault && (recast || !nextDefault)) change.statements.push(`${alter} DROP DEFAULT;`);
  if (retyped) {
    const lossless = isLossless(old.type, next.type);
    const values = { name, from: old.type, to: next.type };
    const message = msg(lossless ? "architect.steps.retype" : "architect.steps.retype_lossy", values);
    change.steps.push({ message, needs: lossless ? undefined : "destructive" });
  }
  if (recast) {
    change.statements.push(`${alter} TYPE ${sqlTypeOf(next)} USING ${converted(name, old, next)};`);
    change.probes.push({
      sql: `SELECT count(${value}) * 0 AS count FROM "${sqlTable}"`,
      problem: msg("architect.problems.cannot_convert", { name, to: next.type }),
    });
  }
  if (nextDefault && (recast || nextDefault !== oldDefault))
    change.statements.push(`${alter} SET DEFAULT ${nextDefault};`);
  if (nextDefault !== oldDefault) step("architect.steps.default");

  // Converting turns blank text into nulls, so a required column can gain some.
  if (!next.nullable && (old.nullable || recast)) {
    if (!nextDefault || !old.nullable) probe("architect.problems.has_blanks", `"${sqlTable}" WHERE ${value} IS NULL`);
    else change.statements.push(`UPDATE "${sqlTable}" SET "${name}" = DEFAULT WHERE "${name}" IS NULL;`);
  }
  if (old.nullable !== next.nullable) {
    change.statements.push(`${alter} ${next.nullable ? "DROP" : "SET"} NOT NULL;`);
    step(next.nullable ? "architect.steps.optional" : "architect.steps.required");
  }

  if (next.unique && (!old.unique || recast)) {
    const repeated = `SELECT FROM "${sqlTable}" WHERE ${value} IS NOT NULL GROUP BY workspace_id, ${value} HAVING count(*) > 1`;
    probe("architect.problems.has_duplicates", `(${repeated}) repeated`);
  }
  if (old.unique !== next.unique) step(next.unique ? "architect.steps.unique" : "architect.steps.not_unique");
  if (old.index !== next.index) step(next.index ? "architect.steps.index" : "architect.steps.no_index");

  if (next.type === "select" && optionsOf(old) !== optionsOf(next)) {
    probe("architect.problems.has_other_values", `"${sqlTable}" WHERE ${value} NOT IN (${optionsOf(next)})`);
    if (!retyped) step("architect.steps.options");
  }
}

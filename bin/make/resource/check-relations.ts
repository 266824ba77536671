import { type Message, msg } from "@/lib/core/messages";
import type { Blueprint } from "@/lib/modules/architect/schema";
import { type Blueprints, isRequired, type Resource } from "./resource";

/** Whether a row of `from` cannot exist without one of `table`. */
function needs(from: Blueprint | undefined, table: string, all: Blueprints): boolean {
  const targets = from?.columns.flatMap((column) =>
    column.relation && isRequired(column) ? [column.relation.table] : [],
  );
  return Boolean(targets?.some((target) => target === table || needs(all.get(target), table, all)));
}

export function checkRelations({ columns, blueprint }: Resource, all: Blueprints): Message[] {
  return columns.flatMap((column) => {
    const { relation, target } = column;
    if (!relation) return [];
    const values = { name: `${blueprint.table}.${column.name}`, table: relation.table };
    if (!target) return [msg("architect.problems.no_target", values)];
    if (!target.title) return [msg("architect.problems.no_title", values)];
    if (!isRequired(column)) return [];
    if (needs(target.blueprint, blueprint.table, all)) return [msg("architect.problems.circle", values)];
    return blueprint.factory && !target.blueprint.factory ? [msg("architect.problems.no_factory", values)] : [];
  });
}

/** The other resources that point at a table. */
export function dependantsOf(table: string, all: Iterable<Blueprint>): Blueprint[] {
  return [...all].filter(
    (other) => other.table !== table && other.columns.some(({ relation }) => relation?.table === table),
  );
}

import { msg } from "@/lib/core/messages";
import type { RemoveInput } from "@/lib/modules/architect/schema";
import { unregister } from "../kit/register";
import { dependantsOf } from "./check-relations";
import { filesAt } from "./files-at";
import { dropTable } from "./migration/table";
import { writeMigration } from "./migration/write";
import { addRevision, blueprintsWith, type Plan, startPlan } from "./plan";
import { registrationsOf } from "./render";
import { placesOf, resolveResource } from "./resource";
import { isEdited, keepGenerated, readGenerated } from "./write-files";

/** Migrations and revisions always stay: databases have run the one, and the other lets the resource come back. */
export async function planRemoval(
  root: string,
  { table, drop_table }: Pick<RemoveInput, "table" | "drop_table">,
): Promise<Plan> {
  const plan = startPlan(root, table);
  const { draft, problems, notes } = plan;
  const standing = blueprintsWith(plan, "generated", "removed");
  const removable = drop_table ? standing : blueprintsWith(plan, "generated");
  const blueprint = removable.get(table);
  if (!blueprint) {
    problems.push(msg(standing.has(table) ? "architect.problems.removed" : "architect.errors.no_blueprint", { table }));
    return plan;
  }
  for (const other of dependantsOf(table, removable.values())) {
    problems.push(msg("architect.problems.depended_on", { table, other: other.table }));
  }
  if (problems.length) return plan;

  const resource = resolveResource(blueprint, standing);
  const { model, ...places } = placesOf(resource);
  const generated = readGenerated(draft, table);
  // While the table stays, so must its model, or Prisma would ask to drop it.
  for (const path of [...Object.values(places), ...(drop_table ? [model] : [])].flatMap((place) =>
    filesAt(root, place),
  )) {
    if (isEdited(draft.read(path), generated[path])) notes.push(msg("architect.notes.own_work", { path }));
    draft.write(path, null);
  }
  keepGenerated(draft, table, !drop_table && generated[model] ? { [model]: generated[model] } : {});
  for (const registration of registrationsOf(resource)) await unregister(draft, registration);

  if (drop_table) {
    plan.steps.push({ message: msg("architect.steps.drop_table", { table: resource.sqlTable }) });
    plan.migration = writeMigration(draft, `drop_${table}`, dropTable(resource));
  } else notes.push(msg("architect.notes.table_kept", { table: resource.sqlTable }));
  plan.revision = await addRevision(plan, {
    status: drop_table ? "dropped" : "removed",
    migration: plan.migration,
    blueprint,
  });
  return plan;
}

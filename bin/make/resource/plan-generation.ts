import { isDeepStrictEqual } from "node:util";
import { type Message, msg } from "@/lib/core/messages";
import type { Blueprint, Consent, GenerateInput } from "@/lib/modules/architect/schema";
import { isRegistered, register } from "../kit/register";
import { checkNames } from "./check-names";
import { checkRelations, dependantsOf } from "./check-relations";
import { diffTables } from "./migration/diff";
import { runProbes } from "./migration/probe";
import { findRenames, type Renames } from "./migration/renames";
import { writeMigration } from "./migration/write";
import { addRevision, blueprintsWith, type Plan, startPlan } from "./plan";
import { registrationsOf, render } from "./render";
import { type Blueprints, namesOf, resolveResource, type Resource } from "./resource";
import { writeFiles } from "./write-files";

export interface Generation extends GenerateInput {
  /** Those that the blueprint's file holds, when it came from one. */
  file_consents?: Consent[];
}

/** As it is kept: a rename is a fact about one run, and a model's name must not follow a better guess. */
function toKeep(blueprint: Blueprint): Blueprint {
  const columns = blueprint.columns.map(({ renamed_from: _once, ...column }) => column);
  return JSON.parse(JSON.stringify({ ...blueprint, model: namesOf(blueprint).model.pascal, columns })) as Blueprint;
}

function checkIdentity({ draft, latest, table }: Plan, resource: Resource, before?: Resource): Message[] {
  const problems: Message[] = [];
  if (!draft.read("components/ui/icons.ts")?.includes(`[${JSON.stringify(resource.icon)},`)) {
    problems.push(msg("architect.problems.icon", { name: resource.icon }));
  }
  if (before && before.blueprint.id_type !== resource.blueprint.id_type) {
    problems.push(msg("architect.problems.fixed", { property: "id_type", value: before.blueprint.id_type }));
  }
  if (latest.get(table)?.status !== "generated")
    return [...problems, ...checkNames(draft, resource, { returning: Boolean(before) })];
  if (before && before.model.pascal !== resource.model.pascal) {
    problems.push(msg("architect.problems.fixed", { property: "model", value: before.model.pascal }));
  }
  return problems;
}

/** Resources that point at this one name a column of it, so they follow it. */
async function updateDependants(plan: Plan, all: Blueprints, renames: Renames): Promise<void> {
  for (const dependant of dependantsOf(plan.table, all.values())) {
    const blueprint = structuredClone(dependant);
    for (const { relation } of blueprint.columns) {
      if (relation?.table === plan.table && relation.title_column) {
        relation.title_column = renames.get(relation.title_column) ?? relation.title_column;
      }
    }
    const resource = resolveResource(blueprint, all);
    const problems = checkRelations(resource, all);
    plan.problems.push(...problems);
    const titles = (of: Resource) => of.columns.map(({ target }) => target?.title).join();
    if (problems.length || titles(resource) === titles(resolveResource(dependant, blueprintsWith(plan, "generated"))))
      continue;

    const options = { mode: "merge" as const, renames: new Map(), gone: [] };
    const found = await writeFiles(plan.draft, blueprint.table, await render(plan.draft, resource), options);
    plan.problems.push(...found.problems);
    plan.notes.push(msg("architect.notes.dependant", { table: blueprint.table }), ...found.notes);
    await addRevision(plan, { status: "generated", migration: null, blueprint });
  }
}

export async function planGeneration(
  root: string,
  input: Pick<Generation, "blueprint" | "mode" | "file_consents">,
): Promise<Plan> {
  const { mode } = input;
  const plan = startPlan(root, input.blueprint.table);
  const { draft, table, problems } = plan;
  const last = plan.latest.get(table);
  const standing = blueprintsWith(plan, "generated", "removed");
  const previous = standing.get(table);
  const before = previous && resolveResource(previous, standing);

  const blueprint = toKeep({ ...input.blueprint, model: input.blueprint.model ?? previous?.model });
  const all = blueprintsWith(plan, "generated").set(table, blueprint);
  const resource = resolveResource(blueprint, all);
  const found = findRenames(previous?.columns ?? [], previous ? input.blueprint.columns : []);
  const { renames } = found;
  problems.push(...checkIdentity(plan, resource, before), ...checkRelations(resource, all), ...found.problems);
  if (problems.length) return plan;

  const change = diffTables(before, resource, renames);
  plan.steps = change.steps;
  problems.push(...change.problems);
  // The files that exist would be left describing the old table.
  if (mode === "create" && before && change.steps.length) problems.push(msg("architect.problems.create_mode"));
  if (problems.length) return plan;
  problems.push(...(await runProbes(resource.sqlTable, change.probes)));
  plan.migration = writeMigration(draft, `${before ? "change" : "create"}_${table}`, change.statements);

  const gone = (previous?.columns ?? [])
    .map(({ name }) => name)
    .filter((name) => !blueprint.columns.some((next) => next.name === name));
  const written = await writeFiles(draft, table, await render(draft, resource), { mode, renames, gone });
  problems.push(...written.problems);
  plan.notes.push(...written.notes);
  for (const registration of registrationsOf(resource)) {
    if (!isRegistered(draft, registration)) await register(draft, registration);
  }
  await updateDependants(plan, all, renames);

  const spent_consents = input.file_consents ?? last?.spent_consents ?? [];
  const isSame =
    last?.status === "generated" &&
    isDeepStrictEqual([toKeep(last.blueprint), last.spent_consents ?? []], [blueprint, spent_consents]);
  plan.revision = isSame
    ? last
    : await addRevision(plan, { status: "generated", migration: plan.migration, spent_consents, blueprint });
  return plan;
}

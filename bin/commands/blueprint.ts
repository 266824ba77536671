import type { Actor } from "@/lib/core/actor";
import { parse } from "@/lib/core/validation";
import { byTableSchema, type MoveInput, type Revision } from "@/lib/modules/architect/schema";
import {
  exportCollection,
  latestRevisions,
  moveBatch,
  readRevisions,
  requireRevision,
} from "@/lib/modules/architect/server";
import { customModules } from "@/lib/modules/custom/server";
import { inWorkspace } from "@/lib/platform/context";
import { defaultWorkspace, findWorkspace, systemActor } from "@/lib/platform/directory/workspaces";
import { SetupError } from "@/lib/platform/env";
import { openInstance } from "../process/instance";
import { say } from "../say";

interface InWorkspace {
  workspace?: string;
}

async function actorIn({ workspace: slug }: InWorkspace): Promise<Actor> {
  await openInstance();
  const workspace = await (slug ? findWorkspace({ slug }) : defaultWorkspace());
  if (!workspace) throw new SetupError(slug ? `There is no workspace ${slug}.` : "Name a workspace with --workspace.");
  return systemActor(workspace);
}

function known(table: string, number?: number): Revision {
  return requireRevision(parse(byTableSchema, { table }).table, number);
}

export function list(table?: string): void {
  const revisions = table ? readRevisions(known(table).blueprint.table) : [...latestRevisions().values()];
  if (!revisions.length) say("No resource has been generated.");
  for (const { blueprint, number, status, created_at, migration } of revisions) {
    console.log(
      [blueprint.table, `revision ${number}`, status, created_at.slice(0, 10), migration ?? ""].join("  ").trimEnd(),
    );
  }
}

export function show(table: string, { revision }: { revision?: string }): void {
  console.log(JSON.stringify(known(table, revision === undefined ? undefined : Number(revision)).blueprint, null, 2));
}

export async function fromCollection(key: string, options: InWorkspace): Promise<void> {
  const { blueprint, notes } = await inWorkspace(await actorIn(options), (context) => exportCollection(context, key));
  console.log(JSON.stringify(blueprint, null, 2));
  for (const note of notes) say(`Note: ${note}`);
}

export async function move(table: string, options: InWorkspace & { trash?: boolean }): Promise<void> {
  known(table);
  const actor = await actorIn(options);
  const totals = { moved: 0, refused: 0 };
  for (let after: string | null = ""; after !== null;) {
    const input: MoveInput = { table, trash: options.trash ?? false, after };
    const { moved, refused, next } = await inWorkspace(actor, (context) => moveBatch(context, input));
    for (const { title, record_id, reason } of refused) say(`${title} (${record_id}): ${reason}`);
    totals.moved += moved;
    totals.refused += refused.length;
    after = next;
  }
  console.log(`Moved ${totals.moved}, refused ${totals.refused}.`);
  if (totals.refused) process.exitCode = 1;
}

export async function seed(table: string, options: InWorkspace): Promise<void> {
  known(table);
  const module = customModules[table];
  if (!module?.loadSample) throw new SetupError(`${table} has no seeder. Set "seeder": true in its blueprint.`);
  await module.loadSample(await actorIn(options));
  console.log(`The sample rows of ${table} are loaded.`);
}

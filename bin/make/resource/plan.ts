import type { Message } from "@/lib/core/messages";
import type { Blueprint, Revision } from "@/lib/modules/architect/schema";
import { latestRevisions, revisionPath } from "@/lib/modules/architect/server";
import { Draft } from "../kit/draft";
import type { Step } from "./migration/change";

/** Everything that a run would do, with nothing done yet. */
export interface Plan {
  table: string;
  draft: Draft;
  /** Every resource's last revision, by table. */
  latest: Map<string, Revision>;
  steps: Step[];
  problems: Message[];
  notes: Message[];
  migration: string | null;
  /** The revision that it adds to this resource. */
  revision?: Revision;
}

export function startPlan(root: string, table: string): Plan {
  return {
    table,
    draft: new Draft(root),
    latest: latestRevisions(root),
    steps: [],
    problems: [],
    notes: [],
    migration: null,
  };
}

export function blueprintsWith({ latest }: Plan, ...statuses: Revision["status"][]): Map<string, Blueprint> {
  const having = [...latest].filter(([, { status }]) => statuses.includes(status));
  return new Map(having.map(([table, { blueprint }]) => [table, blueprint]));
}

export async function addRevision(
  { draft, latest }: Plan,
  facts: Pick<Revision, "status" | "migration" | "blueprint" | "spent_consents">,
): Promise<Revision> {
  const { table } = facts.blueprint;
  const last = latest.get(table);
  const number = (last?.number ?? 0) + 1;
  const { spent_consents = last?.spent_consents } = facts;
  const revision: Revision = { version: 1, number, created_at: new Date().toISOString(), ...facts, spent_consents };
  const path = revisionPath(table, number);
  draft.write(path, await draft.format(path, JSON.stringify(revision)));
  return revision;
}

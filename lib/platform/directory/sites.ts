import type { Workspace } from "@/lib/core/actor";
import { pool } from "../db/client";
import { singleton } from "../singleton";

/** What a page was drawn from. Each includes those before it. */
export const DEPENDENCES = ["pages", "records", "anything"] as const;
export type Dependence = (typeof DEPENDENCES)[number];

export interface SiteState {
  workspace: Workspace;
  /** Its custom domain, once verified. */
  domain: string | null;
  /** Each changes with every commit that writes to that part of the workspace, by any process. */
  stamps: Record<Dependence, string>;
}

const FIND_SITE = `
  SELECT id, slug, name, time_zone, locales, suspended, logo_id,
         CASE WHEN domain_verified_at IS NOT NULL THEN domain END AS domain,
         (SELECT ARRAY[sum(page_writes), sum(record_writes), sum(writes)]::text[]
          FROM write_counters WHERE workspace_id = w.id) AS writes
  FROM workspaces w WHERE slug = $1`;

type Row = Workspace & { logo_id: string | null; domain: string | null; writes: (string | null)[] };

async function read(slug: string): Promise<SiteState | null> {
  const [row] = (await pool().query<Row>({ name: "find-site", text: FIND_SITE, values: [slug] })).rows;
  if (!row) return null;
  const { logo_id, writes, domain, ...workspace } = row;
  const own = JSON.stringify([workspace, logo_id, domain]);
  const stamp = (counts: number): string => own + writes.slice(0, counts).join();
  return { workspace, domain, stamps: { pages: stamp(1), records: stamp(2), anything: stamp(3) } };
}

interface Reads {
  running: Promise<SiteState | null>;
  next?: Promise<SiteState | null>;
}

const reads = singleton("site-reads", () => new Map<string, Reads>());

function start(slug: string): Promise<SiteState | null> {
  const entry: Reads = { running: read(slug).finally(() => void (entry.next || reads().delete(slug))) };
  reads().set(slug, entry);
  return entry.running;
}

/**
 * What a visitor's request needs to know before it can use a cached page. Requests share a query, but only one
 * that starts after they arrived: the one already running may have missed a commit.
 */
export function siteState(slug: string): Promise<SiteState | null> {
  const entry = reads().get(slug);
  if (!entry) return start(slug);
  const again = (): Promise<SiteState | null> => start(slug);
  return (entry.next ??= entry.running.then(again, again));
}

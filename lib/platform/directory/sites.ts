import type { Workspace } from "@/lib/core/actor";
import { pool } from "../db/client";
import { singleton } from "../singleton";

export interface SiteState {
  workspace: Workspace;
  /** Its custom domain, once verified. */
  domain: string | null;
  /** Changes with every commit that writes to the workspace, by any process. */
  stamp: string;
}

const FIND_SITE = `
  SELECT id, slug, name, time_zone, locales, suspended, logo_id,
         CASE WHEN domain_verified_at IS NOT NULL THEN domain END AS domain,
         (SELECT coalesce(sum(writes), 0)::text FROM write_counters WHERE workspace_id = w.id) AS writes
  FROM workspaces w WHERE slug = $1`;

type Row = Workspace & { logo_id: string | null; domain: string | null; writes: string };

async function read(slug: string): Promise<SiteState | null> {
  const [row] = (await pool().query<Row>({ name: "find-site", text: FIND_SITE, values: [slug] })).rows;
  if (!row) return null;
  const { logo_id: _logo, writes: _writes, domain, ...workspace } = row;
  return { workspace, domain, stamp: JSON.stringify(row) };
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

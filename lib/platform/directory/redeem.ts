import DataLoader from "dataloader";
import pg from "pg";
import type { Workspace } from "@/lib/core/actor";
import { pool } from "../db/client";
import { env } from "../env";
import { outageOf } from "../outage";
import { singleton } from "../singleton";

/** How a request names its workspace: by slug, else by its host, else not at all, which means the default. */
export interface RedeemTarget {
  slug?: string;
  host?: string;
  keyHash?: string;
}

export interface GateRow {
  workspace: Workspace;
  logo_id: string | null;
  /** Changes whenever the workspace, its redeem settings or the key does. */
  version: string;
  rate_limit: string | null;
  settings: unknown;
}

export interface RedeemCall {
  workspaceId: string;
  /** Given when the gate was remembered, for the database to confirm. */
  version?: string;
  codeId: string;
  spend: boolean;
  player?: string;
  replyId?: string;
  channel: string;
  address?: string;
  userAgent?: string;
  labels?: Record<string, string>;
}

const FIND_GATE = `
  SELECT json_build_object('id', w.id, 'slug', w.slug, 'name', w.name, 'time_zone', w.time_zone, 'locales', w.locales,
                           'suspended', w.suspended) AS workspace,
         w.logo_id, g.version, w.redeem_rate_limit AS rate_limit, s.values AS settings
  FROM redeem_gate($1, $2, $3, $4) g JOIN workspaces w ON w.id = g.workspace_id
  LEFT JOIN redeem_settings s ON s.workspace_id = w.id`;

const REDEEM = "SELECT redeem_code($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14) AS outcome";
const REDEEM_MANY = "SELECT to_json(redeem_codes($1)) AS outcomes";
const MOST_TOGETHER = 16;

function targetValues({ slug, host, keyHash }: RedeemTarget): (string | undefined)[] {
  return [slug, host, env().DEFAULT_WORKSPACE, keyHash];
}

export async function findRedeemGate(target: RedeemTarget): Promise<GateRow | undefined> {
  const { rows } = await pool().query<GateRow>({ name: "redeem-gate", text: FIND_GATE, values: targetValues(target) });
  return rows[0];
}

interface Arrival {
  target: RedeemTarget;
  call: RedeemCall;
}

async function callAlone({ target, call }: Arrival): Promise<unknown> {
  const { version, workspaceId, codeId, spend, player, replyId, channel, address, userAgent, labels } = call;
  const own = [version, workspaceId, codeId, spend, player, replyId, channel, address, userAgent, labels];
  const values = [...targetValues(target), ...own];
  const { rows } = await pool().query<{ outcome: unknown }>({ name: "redeem", text: REDEEM, values });
  return rows[0]?.outcome ?? null;
}

/** Nothing when PostgreSQL refused the statement, and so did none of it. After any other failure nobody knows. */
async function callTogether(requests: readonly Arrival[]): Promise<unknown[] | undefined> {
  const defaultSlug = env().DEFAULT_WORKSPACE;
  const values = [JSON.stringify(requests.map(({ target, call }) => ({ ...target, ...call, defaultSlug })))];
  try {
    const { rows } = await pool().query<{ outcomes: unknown[] }>({ name: "redeem-many", text: REDEEM_MANY, values });
    return rows[0]?.outcomes;
  } catch (error) {
    if (error instanceof pg.DatabaseError && !outageOf(error)) return undefined;
    throw error;
  }
}

// A round trip and its commit cost more than a redemption does, so requests that arrive together share them.
const arrivals = singleton(
  "redeem-arrivals",
  () =>
    new DataLoader<Arrival, unknown>(
      async (requests) => (requests.length > 1 && (await callTogether(requests))) || requests.map(callAlone),
      { cache: false, maxBatchSize: MOST_TOGETHER, batchScheduleFn: setImmediate },
    ),
);

/** One prepared statement and no transaction around it. Null when `version` is out of date. */
export function callRedeem<Outcome>(target: RedeemTarget, call: RedeemCall): Promise<Outcome | null> {
  return arrivals().load({ target, call }) as Promise<Outcome | null>;
}

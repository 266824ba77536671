import { LRUCache } from "lru-cache";
import type { Workspace } from "@/lib/core/actor";
import { can } from "@/lib/core/permissions";
import { type Limit, parseRateLimit } from "@/lib/core/rate-limit-text";
import { actorForApiKey } from "@/lib/platform/directory/actors";
import { findRedeemGate, type GateRow, type RedeemTarget } from "@/lib/platform/directory/redeem";
import { singleton } from "@/lib/platform/singleton";
import { campaignPermissions } from "../../manifest";
import { type RedeemSettings, withDefaults } from "../../schema";
import { campaignSettings } from "../settings";

/** A workspace's rules for letting a redeem request in, as they stood at `version`. */
export interface Gate {
  workspace: Workspace;
  logo_id: string | null;
  version: string;
  settings: RedeemSettings;
  /** For each address, or with a key for each player. */
  limit: Limit;
  keyLimit: Limit;
  /** Set when the request's key is one of this workspace's. */
  key?: { id: string; mayRedeem: boolean };
}

// The database confirms the version on every use. Entries expire only so that a key's last use is noted.
const gates = singleton("redeem-gates", () => ({
  remembered: new LRUCache<string, Gate>({ max: 10_000, ttl: 60_000 }),
  loading: new Map<string, Promise<Gate | undefined>>(),
}));

function nameOf({ slug, host = "", keyHash = "" }: RedeemTarget): string {
  return slug === undefined ? `${keyHash} host ${host}` : `${keyHash} slug ${slug}`;
}

function faster(a: Limit, b: Limit): Limit {
  return a.attempts / a.seconds >= b.attempts / b.seconds ? a : b;
}

async function toGate(row: GateRow, key: string | undefined): Promise<Gate> {
  const { workspace, logo_id, version } = row;
  const { REDEEM_RATE_LIMIT, REDEEM_KEY_RATE_LIMIT } = campaignSettings();
  const settings = withDefaults(row.settings);
  const limit = parseRateLimit(row.rate_limit ?? "") ?? REDEEM_RATE_LIMIT;
  // Unless the workspace says so, a key never gets less than a stranger.
  const keyLimit = parseRateLimit(settings.key_rate_limit ?? "") ?? faster(REDEEM_KEY_RATE_LIMIT, limit);
  const actor = key === undefined ? null : await actorForApiKey(key);
  const own = actor?.workspace.id === workspace.id && {
    id: actor.id,
    mayRedeem: can(actor, campaignPermissions.redeem),
  };
  return { workspace, logo_id, version, settings, limit, keyLimit, key: own || undefined };
}

export function rememberedGate(target: RedeemTarget): Gate | undefined {
  return gates().remembered.get(nameOf(target));
}

/** The gate as it is now. Requests that arrive together share one query, which is all that a refused flood costs. */
export function loadGate(target: RedeemTarget, key?: string): Promise<Gate | undefined> {
  const { remembered, loading } = gates();
  const name = nameOf(target);

  async function load(): Promise<Gate | undefined> {
    const row = await findRedeemGate(target);
    const known = remembered.get(name);
    if (row && row.version === known?.version) return known;
    const gate = row && (await toGate(row, key));
    remembered.set(name, gate);
    return gate;
  }

  const pending = loading.get(name) ?? load().finally(() => loading.delete(name));
  loading.set(name, pending);
  return pending;
}

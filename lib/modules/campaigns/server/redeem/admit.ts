import { addressGroup, type Allowance, consume, type Limit } from "@/lib/platform/rate-limit";
import type { Refusal } from "../../schema";
import type { Gate } from "./gate";

const KEY_PREFIX = "tgn_";

export interface Visitor {
  /** The public page is its own door, which stays open or shut whatever the API does. */
  page?: boolean;
  key?: string;
  address?: string;
  /** A browser's `Origin`, when it is another site's. */
  origin?: string;
  player?: string;
}

export interface Usage extends Allowance {
  limit: Limit;
}

export type Counter = (who: string, limit: Limit) => Promise<Usage>;

/** Counts a request at most once against each limit, although it may be judged twice. */
export function createCounter(): Counter {
  const counted = new Map<string, Promise<Usage>>();
  return (who, limit) => {
    // A changed limit starts a window of its own.
    const key = `redeem:${who}:${limit.attempts},${limit.seconds}`;
    const usage = counted.get(key) ?? consume(key, limit).then((allowance) => ({ ...allowance, limit }));
    counted.set(key, usage);
    return usage;
  };
}

export function allowsOrigin({ settings }: Gate, origin: string): boolean {
  return settings.cors_origins.includes("*") || settings.cors_origins.includes(origin.toLowerCase());
}

async function countAttempt(gate: Gate, { address = "", player }: Visitor, count: Counter): Promise<Usage> {
  const { id } = gate.workspace;
  if (!gate.key?.mayRedeem) return count(`${id}:address:${addressGroup(address)}`, gate.limit);
  // The player first, so that one who is guessing cannot use up the whole server's allowance.
  const ofPlayer = player === undefined ? undefined : await count(`${id}:player:${player}`, gate.limit);
  if (ofPlayer?.allowed === false) return ofPlayer;
  const ofKey = await count(`${id}:key:${gate.key.id}`, gate.keyLimit);
  return ofPlayer && ofKey.allowed && ofPlayer.remaining <= ofKey.remaining ? ofPlayer : ofKey;
}

function refusalOf(gate: Gate, { page, key, origin }: Visitor): Refusal | undefined {
  if (page) return undefined;
  if (gate.key?.mayRedeem === false) return "key_not_allowed";
  if (!gate.key && gate.settings.api_access === "key") return key === undefined ? "key_required" : "invalid_key";
  // A game may send its own sign-in token with every request, which the compatible API ignores.
  if (!gate.key && key?.startsWith(KEY_PREFIX)) return "invalid_key";
  // The browser would hide the reply, and the code would be spent for nothing.
  if (origin && !allowsOrigin(gate, origin)) return "origin_not_allowed";
  return undefined;
}

/** Everything that is decided before the code is looked at. */
export async function admit(
  gate: Gate,
  visitor: Visitor,
  count: Counter,
): Promise<{ refusal?: Refusal; usage?: Usage }> {
  const open = visitor.page ? gate.settings.page_enabled : gate.settings.api_access !== "off";
  if (!open || gate.workspace.suspended) return { refusal: "api_disabled" };
  const usage = await countAttempt(gate, visitor, count);
  return { refusal: usage.allowed ? refusalOf(gate, visitor) : "rate_limited", usage };
}

import { once } from "node:events";
import ipaddr from "ipaddr.js";
import {
  type RateLimiterAbstract,
  RateLimiterPostgres,
  RateLimiterRedis,
  type RateLimiterRes,
} from "rate-limiter-flexible";
import type { Limit } from "@/lib/core/rate-limit-text";
import { pool } from "./db/client";
import { redis } from "./redis";
import { hashToken } from "./secrets";
import { singleton } from "./singleton";

export type { Limit };

export interface Allowance {
  allowed: boolean;
  remaining: number;
  /** In this window, refused ones and this one included. */
  attempts: number;
  /** Until the window ends. */
  retryAfterSeconds: number;
}

const MAX_KEY_LENGTH = 200;
/** How long Redis is left alone after a failure, so that a hung server does not add its timeout to every request. */
const REST_MS = 2000;
const CONNECT_WAIT_MS = 500;

// The stores only count; each call brings its own limit, so that one limiter serves every workspace.
const counting = { points: 2 ** 31 - 1, duration: 60, keyPrefix: "limit" };

const stores = singleton("rate-limit", () => {
  const client = redis();
  const postgres = new RateLimiterPostgres({
    ...counting,
    storeClient: pool(),
    storeType: "pool",
    tableName: "rate_limits",
    tableCreated: true,
  });
  // A process's first attempts would otherwise be counted in PostgreSQL, apart from all the others.
  const connecting = client?.status === "connecting" || client?.status === "connect";
  const connected = connecting ? once(client, "ready", { signal: AbortSignal.timeout(CONNECT_WAIT_MS) }) : undefined;
  return {
    postgres,
    redis: client && new RateLimiterRedis({ ...counting, storeClient: client }),
    connected: connected?.catch(() => undefined),
    restingUntil: 0,
  };
});

async function onStore<T>(key: string, use: (store: RateLimiterAbstract, key: string) => Promise<T>): Promise<T> {
  const short = key.length > MAX_KEY_LENGTH ? hashToken(key) : key;
  const state = stores();
  if (state.redis && Date.now() >= state.restingUntil) {
    try {
      await state.connected;
      return await use(state.redis, short);
    } catch {
      state.restingUntil = Date.now() + REST_MS;
    }
  }
  return use(state.postgres, short);
}

function allowance({ consumedPoints, msBeforeNext }: RateLimiterRes, { attempts }: Limit): Allowance {
  return {
    allowed: consumedPoints <= attempts,
    attempts: consumedPoints,
    remaining: Math.max(0, attempts - consumedPoints),
    retryAfterSeconds: Math.max(1, Math.ceil(msBeforeNext / 1000)),
  };
}

/** Counts one attempt, or `cost` of them: in Redis when there is one and it answers, and otherwise in PostgreSQL. */
export async function consume(key: string, limit: Limit, cost = 1): Promise<Allowance> {
  return allowance(
    await onStore(key, (store, short) => store.consume(short, cost, { customDuration: limit.seconds })),
    limit,
  );
}

/** Gives back one attempt, such as that of a sign-in that succeeded. */
export async function refund(key: string): Promise<void> {
  // Once the window has ended there is nothing to give back, and a count below zero would be a free attempt.
  await onStore(key, async (store, short) => (await store.get(short))?.consumedPoints && store.reward(short, 1));
}

/** One subscriber holds a whole IPv6 /64, so it counts as one address. */
export function addressGroup(address: string): string {
  if (!address.includes(":") || !ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  if (!(parsed instanceof ipaddr.IPv6)) return parsed.toString();
  const network = parsed.parts.slice(0, 4).map((part) => part.toString(16));
  return `${network.join(":")}::/64`;
}

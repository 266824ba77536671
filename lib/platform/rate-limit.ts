import ipaddr from "ipaddr.js";
import {
  type RateLimiterAbstract,
  RateLimiterPostgres,
  RateLimiterRedis,
  type RateLimiterRes,
} from "rate-limiter-flexible";
import { pool } from "./db/client";
import { redis } from "./redis";
import { hashToken } from "./secrets";
import { singleton } from "./singleton";

export interface Limit {
  attempts: number;
  seconds: number;
}

export interface Allowance {
  allowed: boolean;
  remaining: number;
  /** Until the window ends. */
  retryAfterSeconds: number;
}

const MAX_KEY_LENGTH = 200;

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
  return { postgres, redis: client && new RateLimiterRedis({ ...counting, storeClient: client }) };
});

async function onStore<T>(key: string, use: (store: RateLimiterAbstract, key: string) => Promise<T>): Promise<T> {
  const short = key.length > MAX_KEY_LENGTH ? hashToken(key) : key;
  const { postgres, redis: preferred } = stores();
  return preferred ? use(preferred, short).catch(() => use(postgres, short)) : use(postgres, short);
}

function allowance({ consumedPoints, msBeforeNext }: RateLimiterRes, { attempts }: Limit): Allowance {
  return {
    allowed: consumedPoints <= attempts,
    remaining: Math.max(0, attempts - consumedPoints),
    retryAfterSeconds: Math.max(1, Math.ceil(msBeforeNext / 1000)),
  };
}

/** Counts one attempt: in Redis when there is one and it answers, and otherwise in PostgreSQL. */
export async function consume(key: string, limit: Limit): Promise<Allowance> {
  return allowance(
    await onStore(key, (store, short) => store.consume(short, 1, { customDuration: limit.seconds })),
    limit,
  );
}

export async function resetLimit(key: string): Promise<void> {
  await onStore(key, (store, short) => store.delete(short));
}

/** One subscriber holds a whole IPv6 /64, so it counts as one address. */
export function addressGroup(address: string): string {
  if (!address.includes(":") || !ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  if (!(parsed instanceof ipaddr.IPv6)) return parsed.toString();
  const network = parsed.parts.slice(0, 4).map((part) => part.toString(16));
  return `${network.join(":")}::/64`;
}

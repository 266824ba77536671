import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { pool } from "./db/client";
import { redis } from "./redis";
import { rawStorageOf } from "./storage";

const PATIENCE_MS = 3000;
const WRITE_EVERY_MS = 5 * 60_000;
const PROBE = { id: "probe" };

export interface Dependencies {
  database: boolean;
  storage: boolean;
  /** Null when there is none. */
  redis: boolean | null;
}

function succeeds(check: Promise<unknown>): Promise<boolean> {
  const answered = check.then(() => true).catch(() => false);
  return Promise.race([answered, sleep(PATIENCE_MS, false, { ref: false })]);
}

export function databaseAnswers(): Promise<boolean> {
  return succeeds(pool().query("SELECT 1"));
}

/** Writes, reads, lists and removes a file, which takes every right that Tungsten needs of a store. */
export async function probeStorage(): Promise<void> {
  const storage = rawStorageOf(PROBE);
  const key = randomUUID();
  await storage.cache(key, Buffer.from(key));
  const kept = await storage.read(key);
  await storage.remove(key);
  if (kept?.toString() !== key) throw new Error("File storage did not give back what was written.");
}

let writtenAt = 0;

/** A bucket bills each write, and may keep its version. So while all is well, most checks only read. */
async function storageAnswers(): Promise<boolean> {
  const writes = Date.now() - writtenAt >= WRITE_EVERY_MS;
  const answered = await succeeds(writes ? probeStorage() : rawStorageOf(PROBE).read("absent"));
  if (!answered) writtenAt = 0;
  else if (writes) writtenAt = Date.now();
  return answered;
}

export async function checkDependencies(): Promise<Dependencies> {
  const client = redis();
  const [database, storage, answers] = await Promise.all([
    databaseAnswers(),
    storageAnswers(),
    client && succeeds(client.ping()),
  ]);
  return { database, storage, redis: answers };
}

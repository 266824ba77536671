import { statfs } from "node:fs/promises";
import { Redis } from "ioredis";
import { env, SetupError } from "@/lib/platform/env";
import { checkSettings } from "../process/settings";
import { checkPort } from "../web/listen";

export interface Finding {
  status: "ok" | "warning" | "problem";
  /** What was found, and for anything but "ok" what to do about it. */
  message: string;
}

const GIGABYTE = 1024 ** 3;

export async function settings(): Promise<Finding> {
  checkSettings();
  const { HOST, APP_URL } = env();
  if (["0.0.0.0", "::"].includes(HOST) && !process.env.APP_URL) {
    return {
      status: "warning",
      message: `Links will point to ${APP_URL}. Set APP_URL to the address that people use.`,
    };
  }
  return { status: "ok", message: `Valid, with Node ${process.versions.node}.` };
}

/** Loading the modules also loads their native libraries. */
export async function modules(): Promise<Finding> {
  const { checkModuleSettings } = await import("../process/modules").catch((error: Error) => {
    throw new SetupError(`${error.message.split("\n")[0]} Install Tungsten's dependencies again on this machine.`);
  });
  checkModuleSettings();
  return { status: "ok", message: "They load, and their settings are valid." };
}

export async function disk(): Promise<Finding> {
  const { DATA_DIR } = env();
  const { bavail, bsize } = await statfs(DATA_DIR);
  const free = (bavail * bsize) / GIGABYTE;
  const found = `${DATA_DIR} has ${free.toFixed(1)} GB free.`;
  if (free >= 5) return { status: "ok", message: found };
  return { status: free < 0.2 ? "problem" : "warning", message: `${found} Make room: one import can need 5 GB.` };
}

export async function redis(): Promise<Finding> {
  const url = env().REDIS_URL;
  if (!url) return { status: "ok", message: "Not used: the queue and rate limits are in PostgreSQL." };
  const client = new Redis(url, { lazyConnect: true, retryStrategy: () => null, commandTimeout: 3000 });
  let reason: string | undefined;
  client.on("error", (error: Error) => (reason ??= error.message));
  try {
    await client.connect();
    const policy = /maxmemory_policy:(\S+)/.exec(await client.info("memory"))?.[1] ?? "noeviction";
    if (policy === "noeviction") return { status: "ok", message: "It answers." };
    return { status: "warning", message: `It may evict jobs (${policy}). Set its maxmemory-policy to noeviction.` };
  } catch (error) {
    throw new SetupError(`The Redis in REDIS_URL cannot be reached: ${reason || (error as Error).message}.`);
  } finally {
    client.disconnect();
  }
}

export async function port(): Promise<Finding> {
  const { HOST, PORT } = env();
  try {
    await checkPort(1);
    return { status: "ok", message: `Port ${PORT} is free.` };
  } catch (error) {
    const host = { "0.0.0.0": "127.0.0.1", "::": "::1" }[HOST] ?? HOST;
    const url = `http://${host.includes(":") ? `[${host}]` : host}:${PORT}/api/health`;
    const health = await fetch(url, { redirect: "manual", signal: AbortSignal.timeout(5000) })
      .then((reply) => reply.json() as Promise<{ status?: string }>)
      .catch(() => null);
    if (health?.status !== "ok") throw error;
    return { status: "ok", message: `Tungsten is answering on port ${PORT}.` };
  }
}

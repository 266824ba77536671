import { Redis } from "ioredis";
import { env } from "./env";
import { log } from "./log";
import { singleton } from "./singleton";

/** A connection whose commands fail at once while Redis is away, so that callers can fall back. */
export const redis = singleton(
  "redis",
  () => {
    const url = env().REDIS_URL;
    if (!url) return null;
    const client = new Redis(url, { enableAutoPipelining: true, enableOfflineQueue: false, commandTimeout: 1000 });
    let reported = false;
    client.on("ready", () => (reported = false));
    client.on("error", (error: Error) => {
      if (!reported) log().warn({ reason: error.message }, "Redis is unreachable");
      reported = true;
    });
    return client;
  },
  (client) => client?.disconnect(),
);

import { totalmem } from "node:os";
import type { ServerSettings } from "./cluster";

const MEGABYTE = 1024 * 1024;

/** A share of the machine's memory, or of the container's limit, within bounds given in megabytes. */
function share(fraction: number, least: number, most: number): string {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity) / MEGABYTE;
  return `${Math.round(Math.min(Math.max(memory * fraction, least), most))}MB`;
}

/** For a server that shares its machine with the web process and the worker. Commits stay durable. */
export function tunedSettings(): ServerSettings {
  return {
    max_connections: 200,
    shared_buffers: share(1 / 8, 128, 512),
    effective_cache_size: share(1 / 2, 256, 8192),
    maintenance_work_mem: share(1 / 32, 64, 256),
    work_mem: "16MB",
    // A million-row load should not force checkpoints, each of which makes every page be logged whole again.
    max_wal_size: "4GB",
    checkpoint_timeout: "15min",
    random_page_cost: 1.1,
    jit: "off",
    timezone: "UTC",
    // A refused statement would be logged with people's data in it.
    log_min_messages: "log",
    log_min_error_statement: "panic",
    log_checkpoints: "off",
    // Containers give /dev/shm 64 MB, which one parallel query can fill.
    ...(process.platform === "linux" && { dynamic_shared_memory_type: "sysv" }),
  };
}

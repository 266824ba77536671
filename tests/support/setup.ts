import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, vi } from "vitest";
import { closeSingletons } from "@/lib/platform/singleton";
import { createDatabase } from "./database";

// Test files share a process, which loads the libraries once. Each has its own copy of the project's modules, and its
// own settings, database and data folder.
const inherited = { ...process.env };
const dataDir = await mkdtemp(join(tmpdir(), "tungsten-test-"));
const database = await createDatabase();
process.env.DATA_DIR = dataDir;
process.env.DATABASE_URL = database.url;
process.env.LOG_LEVEL ??= "error";
delete process.env.REDIS_URL;

afterAll(async () => {
  await closeSingletons();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.resetModules();
  for (const name of Object.keys(process.env)) if (!(name in inherited)) delete process.env[name];
  Object.assign(process.env, inherited);
  await database.drop();
  await rm(dataDir, { recursive: true, force: true });
});

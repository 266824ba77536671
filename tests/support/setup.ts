import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { closeSingletons } from "@/lib/platform/singleton";
import { createDatabase } from "./database";

// Each test file has a database and a data folder of its own.
const dataDir = await mkdtemp(join(tmpdir(), "tungsten-test-"));
const database = await createDatabase();
process.env.DATA_DIR = dataDir;
process.env.DATABASE_URL = database.url;
process.env.LOG_LEVEL ??= "error";
delete process.env.REDIS_URL;

afterAll(async () => {
  await closeSingletons();
  await database.drop();
  await rm(dataDir, { recursive: true, force: true });
});

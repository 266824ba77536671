import { startThrowawayDatabase } from "@/bin/database/throwaway";
import { migrate } from "@/lib/platform/db/migrate";
import { compile } from "@/scripts/checkout/compile.mjs";

/** One server for the run, with a migrated database that each test file copies. */
export default async function setup(project) {
  // Tests start processes and threads from dist/.
  await compile();
  const database = await startThrowawayDatabase({ durable: project.getProvidedContext().durable });
  try {
    await migrate(database.url);
  } catch (error) {
    await database.stop();
    throw error;
  }
  project.provide("templateUrl", database.url);
  project.provide("databaseFolder", database.folder);
  return database.stop;
}

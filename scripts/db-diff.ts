// Prints the SQL that would take the migrations to prisma/schema: the draft of the next migration.
import { startThrowawayDatabase } from "@/bin/database/throwaway";
import { migrate } from "@/lib/platform/db/migrate";
import { schemaDiff } from "./schema-diff";

const database = await startThrowawayDatabase();
try {
  await migrate(database.url);
  console.log(schemaDiff(database.url));
} finally {
  await database.stop();
}

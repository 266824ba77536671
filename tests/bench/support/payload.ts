import { existsSync } from "node:fs";
import pg from "pg";
import { createDatabase } from "../../support/database";
import { peerPath, runPeer, startPeer } from "./peers";

const NEXT = "node_modules/next/dist/bin/next";

/**
 * Payload's tables in a database of their own. `rowsPerSecond` is its rate for one `create` per row.
 * `fill(people)` replaces its rows, and `start()` gives its production server, which the caller stops.
 */
export async function preparePayload() {
  const database = await createDatabase({ migrated: false });
  const options = { folder: "payload", env: { PEER_DATABASE_URL: database.url } };
  const printed = await runPeer(["node_modules/tsx/dist/cli.mjs", "seed.ts"], options);
  const rowsPerSecond = Number(/one create per row: (\d+)/.exec(printed)?.[1]);
  if (!rowsPerSecond) throw new Error(`Payload's seed printed no rate: ${printed}`);

  return {
    rowsPerSecond,
    drop: database.drop,
    async fill(people) {
      const client = new pg.Client(database.url);
      await client.connect();
      await client.query("TRUNCATE people RESTART IDENTITY CASCADE");
      await client.query(
        `INSERT INTO people (name, email, department, number)
         SELECT * FROM json_to_recordset($1) AS given (name text, email text, department text, number text)`,
        [JSON.stringify(people)],
      );
      await client.query("VACUUM ANALYZE people");
      await client.end();
    },
    async start() {
      if (!existsSync(peerPath("payload/.next/BUILD_ID"))) await runPeer([NEXT, "build"], options);
      return startPeer([NEXT, "start", "-H", "127.0.0.1"], options);
    },
  };
}

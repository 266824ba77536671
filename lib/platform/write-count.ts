import type { Context } from "./context";

/**
 * How many transactions have written to the workspace. In a cache's key, it drops the entry when any process
 * commits. Null once this transaction has written, since that may yet be rolled back: keep nothing then.
 */
export async function writeCount({ db }: Pick<Context, "db">): Promise<string | null> {
  const [state] = await db.$queryRaw<{ writes: string; writing: boolean }[]>`
    SELECT coalesce(sum(writes), 0)::text AS writes, current_setting('app.wrote', true) = 'yes' AS writing
    FROM write_counters`;
  return !state || state.writing ? null : state.writes;
}

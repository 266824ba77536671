import { z } from "zod";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { hashToken } from "@/lib/platform/secrets";
import { WINDOW_SECONDS } from "../protocol/signature";

/**
 * One insert decides between processes. In PostgreSQL even with Redis, which may forget. It is kept for 600 seconds,
 * and one more for a call stamped at the very edge of the window.
 */
export async function claimNonce({ db }: Context, nonce: string): Promise<boolean> {
  const claimed = await db.$executeRaw`
    INSERT INTO connect_nonces (nonce, expires_at)
    VALUES (${hashToken(nonce)}, now() + make_interval(secs => ${2 * WINDOW_SECONDS + 1}))
    ON CONFLICT (workspace_id, nonce) DO UPDATE SET expires_at = excluded.expires_at
    WHERE connect_nonces.expires_at < now()`;
  return claimed > 0;
}

export const pruneNonces: Schedule = {
  everySeconds: 3600,
  due: Prisma.sql`SELECT workspace_id FROM connect_nonces WHERE expires_at < now()`,
  job: defineJob({
    name: "connect.prune_nonces",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(
        actor,
        async ({ db }) => void (await db.$executeRaw`DELETE FROM connect_nonces WHERE expires_at < now()`),
      ),
  }),
};

import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { Prisma, type WebhookDelivery, type WebhookEndpoint } from "@/lib/platform/db";
import { log } from "@/lib/platform/log";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { labelOf } from "./endpoint-rows";
import { type Attempt, sendDelivery, TIMEOUT_SECONDS } from "./send-delivery";

const [MINUTE, HOUR] = [60, 3600];
/** The waits between attempts: about three days in all, to outlast a weekend's outage. */
export const RETRY_SECONDS = [
  5,
  30,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  14 * HOUR,
  20 * HOUR,
  24 * HOUR,
];
const REQUESTS_AT_ONCE = 20;
const KEPT_ATTEMPTS = 20;
/** After this a job makes way for other workspaces; the schedule starts another. */
const TURN_MS = 10_000;
const GONE = 410;

const IS_DUE = Prisma.sql`enabled AND EXISTS (
  SELECT FROM webhook_deliveries WHERE endpoint_id = webhook_endpoints.id AND next_attempt_at <= now())`;

/** Claiming moves the next attempt past the timeout, so a worker's death only delays a delivery. */
function claimDue({ db }: Context, endpoint: WebhookEndpoint): Promise<WebhookDelivery[]> {
  return db.$queryRaw`
    UPDATE webhook_deliveries SET next_attempt_at = now() + make_interval(secs => ${TIMEOUT_SECONDS * 2})
    WHERE id = ANY (ARRAY(
      SELECT id FROM webhook_deliveries WHERE endpoint_id = ${endpoint.id} AND next_attempt_at <= now()
      ORDER BY next_attempt_at LIMIT ${REQUESTS_AT_ONCE} FOR UPDATE SKIP LOCKED))
    RETURNING *`;
}

function afterAttempt(delivery: WebhookDelivery, { retry_after_seconds = 0, ...attempt }: Attempt): object {
  const code = attempt.response_status ?? 0;
  const wait = RETRY_SECONDS[delivery.tries];
  const status = code >= 200 && code < 300 ? "delivered" : wait === undefined || code === GONE ? "failed" : "pending";
  // Jitter, so that what failed together does not come back together.
  const seconds = Math.max((wait ?? 0) * (0.9 + Math.random() * 0.2), Math.min(retry_after_seconds, HOUR));
  const attempts = [attempt, ...(delivery.attempts as object[])].slice(0, KEPT_ATTEMPTS);
  return { id: delivery.id, status, attempts, seconds: status === "pending" ? seconds : null };
}

async function sendDue(actor: Actor, endpoint: WebhookEndpoint): Promise<void> {
  const due = await inWorkspace(actor, (context) => claimDue(context, endpoint));
  const sent = await Promise.all(
    due.map(async (delivery) => ({ delivery, attempt: await sendDelivery(endpoint, delivery) })),
  );
  const results = sent.map(({ delivery, attempt }) => afterAttempt(delivery, attempt));
  await inWorkspace(actor, async ({ db, audit }) => {
    if (sent.some(({ attempt }) => attempt.response_status === GONE)) {
      await db.webhookEndpoint.updateMany({ where: { id: endpoint.id }, data: { enabled: false } });
      audit({ action: "webhooks.update", target_id: endpoint.id, label: labelOf(endpoint), after: { enabled: false } });
    }
    await db.$executeRaw`
      UPDATE webhook_deliveries d SET status = r.status, attempts = r.attempts, tries = d.tries + 1,
        next_attempt_at = now() + make_interval(secs => r.seconds)
      FROM jsonb_to_recordset(${JSON.stringify(results)}::jsonb) AS r (id text, status text, attempts jsonb, seconds float8)
      WHERE d.id = r.id AND d.id = ANY (${due.map(({ id }) => id)}::text[])`;
  });
}

/** Each endpoint has a lane of its own, so a slow one holds up no other. */
async function deliverDue(actor: Actor): Promise<void> {
  const lanes = new Map<string, Promise<void>>();
  const deadline = Date.now() + TURN_MS;
  do {
    const due = await inWorkspace(
      actor,
      ({ db }) => db.$queryRaw<WebhookEndpoint[]>`SELECT * FROM webhook_endpoints WHERE ${IS_DUE}`,
    );
    for (const endpoint of due.filter(({ id }) => !lanes.has(id))) {
      // A lane that fails has only delayed its claim, so the failure is logged and the others go on.
      const lane = sendDue(actor, endpoint).catch((err: unknown) => log().warn({ err }, "Webhooks could not be sent"));
      lanes.set(
        endpoint.id,
        lane.finally(() => lanes.delete(endpoint.id)),
      );
    }
    if (!lanes.size) return;
    await Promise.race([...lanes.values(), sleep(500)]);
  } while (Date.now() < deadline);
  await Promise.all(lanes.values());
}

/** The deliveries are the queue: a job for each would double what a redemption has to write. */
export const deliverWebhooks: Schedule = {
  everySeconds: 1,
  due: Prisma.sql`SELECT workspace_id FROM webhook_endpoints WHERE ${IS_DUE}`,
  job: defineJob({ name: "webhooks.deliver", payload: z.object({}), run: ({ actor }) => deliverDue(actor) }),
};

import { randomBytes } from "node:crypto";
import type { z } from "zod";
import { found } from "@/lib/core/errors";
import type { Context } from "@/lib/platform/context";
import type { WebhookEndpoint } from "@/lib/platform/db";
import type { endpointSchema } from "../schema";

export function newSecret(): string {
  return `whsec_${randomBytes(32).toString("base64")}`;
}

export async function findEndpoint({ db }: Context, id: string): Promise<WebhookEndpoint> {
  return found(await db.webhookEndpoint.findUnique({ where: { id } }));
}

/** For the audit log: the rest of a URL often holds a token. */
export function labelOf({ url }: Pick<WebhookEndpoint, "url">): string {
  return new URL(url).host;
}

export async function presentEndpoint(
  { db }: Context,
  endpoint: WebhookEndpoint,
): Promise<z.input<typeof endpointSchema>> {
  const latest = await db.webhookDelivery.findFirst({
    where: { endpoint_id: endpoint.id, tries: { gt: 0 } },
    orderBy: { id: "desc" },
    select: { status: true },
  });
  return { ...endpoint, health: !latest ? "untried" : latest.status === "delivered" ? "working" : "failing" };
}

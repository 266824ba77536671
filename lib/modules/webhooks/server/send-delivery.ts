import { Webhook } from "standardwebhooks";
import type { Message } from "@/lib/core/messages";
import type { WebhookDelivery, WebhookEndpoint } from "@/lib/platform/db";
import { reasonFor } from "@/lib/platform/failure";
import { sendRequest } from "@/lib/platform/outbound";
import { decrypt } from "@/lib/platform/secrets";

export const TIMEOUT_SECONDS = 15;
const KEPT_RESPONSE_BYTES = 500;

export interface Attempt {
  at: string;
  duration_ms: number;
  response_status: number | null;
  response_body: string;
  /** Why there was no response. */
  error: Message | null;
  retry_after_seconds?: number;
}

export type Outgoing = Pick<WebhookDelivery, "id" | "type" | "data" | "created_at">;

export function bodyOf({ type, created_at, data }: Outgoing): string {
  return JSON.stringify({ type, timestamp: created_at, data });
}

function secretsOf({ secret, previous_secret, previous_secret_until }: WebhookEndpoint): string[] {
  const overlapping = previous_secret && previous_secret_until && previous_secret_until > new Date();
  return (overlapping ? [secret, previous_secret] : [secret]).map(decrypt);
}

/** One signed request. It never throws: whatever happens is the attempt's record. */
export async function sendDelivery(endpoint: WebhookEndpoint, delivery: Outgoing): Promise<Attempt> {
  const now = new Date();
  const timing = (): Pick<Attempt, "at" | "duration_ms"> => ({ at: now.toISOString(), duration_ms: Date.now() - +now });
  try {
    const body = bodyOf(delivery);
    const signatures = secretsOf(endpoint).map((secret) => new Webhook(secret).sign(delivery.id, now, body));
    const reply = await sendRequest({
      url: endpoint.url,
      method: "POST",
      body,
      headers: {
        "content-type": "application/json",
        "webhook-id": delivery.id,
        "webhook-timestamp": String(Math.floor(+now / 1000)),
        "webhook-signature": signatures.join(" "),
      },
      timeoutSeconds: TIMEOUT_SECONDS,
      maxBytes: KEPT_RESPONSE_BYTES,
      truncate: true,
    });
    return {
      ...timing(),
      response_status: reply.status,
      response_body: reply.body.toString().replaceAll("\0", ""),
      error: null,
      retry_after_seconds: Number(reply.headers.get("retry-after")) || undefined,
    };
  } catch (error) {
    return { ...timing(), response_status: null, response_body: "", error: reasonFor(error) };
  }
}

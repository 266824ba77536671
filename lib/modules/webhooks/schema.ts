import { z } from "zod";
import { instantSchema } from "@/lib/core/schemas";

/** What an endpoint can subscribe to. Receivers are written against these names: add, never rename. */
export const EVENT_TYPES = [
  "code.redeemed",
  "code.redemption_undone",
  "code_batch.completed",
  "code_batch.failed",
  "card_batch.completed",
  "card_batch.failed",
  "import.completed",
  "import.failed",
  "record.created",
  "record.updated",
  "record.deleted",
] as const;

export const eventTypeSchema = z.enum(EVENT_TYPES);
export type EventType = z.infer<typeof eventTypeSchema>;

/** Sent by the test button, whatever the endpoint subscribes to. */
export const TEST_EVENT = "webhook.test";
export const DELIVERY_STATUSES = ["pending", "delivered", "failed"] as const;

export const endpointInputSchema = z.object({
  url: z.string().trim().min(1).max(2000),
  description: z.string().trim().max(200).optional(),
  events: z.array(eventTypeSchema).min(1).max(100),
  enabled: z.boolean().optional(),
});

export const endpointSchema = z.object({
  id: z.string(),
  url: z.string(),
  description: z.string(),
  events: z.array(z.string()),
  enabled: z.boolean(),
  /** Until then, deliveries are signed with the secret before the last rotation too. */
  previous_secret_until: instantSchema.nullable(),
  /** Of the newest delivery that has been tried. */
  health: z.enum(["untried", "working", "failing"]),
  created_at: instantSchema,
});

export const endpointSecretSchema = z.object({ id: z.string(), secret: z.string() });

export const deliverySchema = z.object({
  id: z.string().describe("The `webhook-id` header, the same in every attempt and replay."),
  endpoint_id: z.string(),
  type: z.string(),
  status: z.enum(DELIVERY_STATUSES),
  /** The body, exactly as it is sent. */
  body: z.string(),
  /** Newest first. */
  attempts: z.array(
    z.object({
      at: z.string(),
      duration_ms: z.number(),
      response_status: z.number().nullable(),
      response_body: z.string(),
      error: z.string().nullable(),
    }),
  ),
  next_attempt_at: instantSchema.nullable(),
  created_at: instantSchema,
});

export type Endpoint = z.output<typeof endpointSchema>;
export type Delivery = z.output<typeof deliverySchema>;

import { z } from "zod";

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

import { z } from "zod";
import { instantSchema } from "@/lib/core/schemas";
import { renderedSchema } from "./template";

export const MESSAGE_STATUSES = ["pending", "sent", "failed", "skipped", "cancelled"] as const;

/** Why a message waits, or was not sent. They are stored: add, never rename. */
export const MESSAGE_REASONS = [
  "no_smtp",
  "rate_cap",
  "awaiting_card",
  "deferred",
  "unreachable",
  "insecure",
  "rejected",
  "recipient_refused",
  "sender_refused",
  "login_refused",
  "not_written",
  "expired",
  "withdrawn",
  "no_address",
  "bad_address",
  "address_changed",
  "unsubscribed",
  "record_deleted",
  "no_code",
  "no_card",
] as const;

export const messageSchema = z.object({
  id: z.string(),
  template: z.string(),
  label: z.string(),
  /** Null when the address is a private value, or the record had none. */
  to: z.string().nullable(),
  /** Null for a message that is filled from a record. */
  subject: z.string().nullable(),
  record: z.object({ id: z.string(), collection: z.string(), title: z.string() }).nullable(),
  mailing_id: z.string().nullable(),
  status: z.enum(MESSAGE_STATUSES),
  reason: z.enum(MESSAGE_REASONS).nullable(),
  /** The reason in words. */
  explanation: z.string().nullable(),
  /** What the mail server said. */
  detail: z.string().nullable(),
  tries: z.number(),
  message_id: z.string().describe("The Message-ID header, the same in every attempt."),
  next_attempt_at: instantSchema.nullable(),
  sent_at: instantSchema.nullable(),
  created_at: instantSchema,
});

export const messageDetailSchema = messageSchema.extend({
  /** Without its secret links. Null for a message that is filled from a record. */
  content: renderedSchema.nullable(),
});

export const mailStatusSchema = z.object({
  /** Whether the server has a mail server to send through. */
  configured: z.boolean(),
  from: z.string(),
  rate_limit: z.object({ messages: z.number(), minutes: z.number() }),
});

export type MessageStatus = (typeof MESSAGE_STATUSES)[number];
export type MessageReason = (typeof MESSAGE_REASONS)[number];
export type OutboxMessage = z.output<typeof messageSchema>;
export type MessageDetail = z.output<typeof messageDetailSchema>;
export type MailStatus = z.output<typeof mailStatusSchema>;

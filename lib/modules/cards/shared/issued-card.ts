import { z } from "zod";
import { idSchema, instantSchema } from "@/lib/core/schemas";

export const CARD_STATUSES = ["valid", "expired", "revoked"] as const;
export type CardStatus = (typeof CARD_STATUSES)[number];

export const issuedCardSchema = z.object({
  id: idSchema,
  serial: z.string(),
  status: z.enum(CARD_STATUSES),
  record_id: idSchema,
  /** The holder's name; empty once they are deleted, or for someone who may not read their record. */
  label: z.string(),
  /** The holder's own screen, below `/admin/{workspace}`. */
  path: z.string().nullable(),
  template: idSchema.nullable(),
  template_name: z.string(),
  batch: idSchema,
  /** The public check page. */
  url: z.string(),
  valid_until: z.string().nullable(),
  revoked_at: instantSchema.nullable(),
  revoked_reason: z.string().nullable(),
  created_at: instantSchema,
});

export const revokeReasonSchema = z.string().trim().max(200).optional();

export type IssuedCard = z.output<typeof issuedCardSchema>;

/** All that the public may learn from a card's link. */
export interface CardCheck {
  status: CardStatus;
  issuer: string;
  serial: string;
  issued_on: string;
  valid_until: string | null;
  /** An image's value is a `data:` URL. */
  fields: { label: string; type: "text" | "date" | "image"; value: string }[];
}

export function formatSerial(serial: number): string {
  return String(serial).padStart(6, "0");
}

import { z } from "zod";
import { emailSchema, nameSchema } from "@/lib/core/account";
import { localeSchema } from "@/lib/core/localised";
import { flagSchema, idSchema, instantSchema } from "@/lib/core/schemas";
import { shownValuesSchema, valuesSchema } from "@/lib/modules/collections/schema";
import { heldRoleSchema, roleInputSchema } from "./authority";

export const memberSchema = heldRoleSchema.extend({
  id: z.string(),
  user_id: z.string(),
  name: z.string(),
  email: z.string(),
  /** False while the address is only what an inviter typed. */
  verified: z.boolean(),
  two_factor: z.boolean(),
  /** How many of the workspace's API keys they made, and so have seen. */
  key_count: z.number(),
  custom: shownValuesSchema,
  created_at: instantSchema,
});

/** A person who has seen a key can go on using it, so those above their new role are revoked unless this is set. */
export const keepKeysSchema = z.object({ id: idSchema, keep_keys: flagSchema.default(false) });

export const memberChangesSchema = keepKeysSchema.extend({
  role: roleInputSchema.optional(),
  /** By field key. Fields that are left out keep their values. */
  custom: valuesSchema.optional(),
});

export const invitationDraftSchema = z.object({
  email: emailSchema,
  role: roleInputSchema,
  send_email: z.boolean().default(true),
  /** Of the email; the workspace's default unless given. */
  locale: localeSchema.optional(),
});

export const invitationSchema = heldRoleSchema.extend({
  id: z.string(),
  email: z.string(),
  created_by_name: z.string(),
  expired: z.boolean(),
  created_at: instantSchema,
  expires_at: instantSchema,
});

export const apiKeyDraftSchema = z.object({ name: nameSchema, role: roleInputSchema });

export const apiKeySchema = heldRoleSchema.extend({
  id: z.string(),
  name: z.string(),
  /** The key's last characters. */
  hint: z.string(),
  created_by_name: z.string().nullable(),
  last_used_at: instantSchema.nullable(),
  created_at: instantSchema,
});

export type Member = z.output<typeof memberSchema>;
export type Invitation = z.output<typeof invitationSchema>;
export type ApiKey = z.output<typeof apiKeySchema>;

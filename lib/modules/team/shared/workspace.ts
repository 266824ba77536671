import { z } from "zod";
import { nameSchema, timeZoneSchema } from "@/lib/core/account";
import { localeSchema } from "@/lib/core/localised";
import { parseRateLimit } from "@/lib/core/rate-limit-text";
import { idSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";

/** Blank goes back to the instance's limit. */
const rateLimitSchema = z.union([z.string(), z.number()]).transform((given, context) => {
  const text = String(given);
  if (!text.trim()) return null;
  const limit = parseRateLimit(text);
  if (limit) return `${limit.attempts},${limit.seconds / 60}`;
  context.addIssue({ code: "custom", ...problem("team.errors.bad_rate_limit") });
  return z.NEVER;
});

function isLanguageTag(tag: string): boolean {
  try {
    return localeSchema.safeParse(tag).success && Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

export const workspaceChangesSchema = z
  .object({
    name: nameSchema,
    time_zone: timeZoneSchema,
    locales: z
      .array(z.string().trim().refine(isLanguageTag, problem("team.errors.bad_locale")))
      .min(1)
      .max(30)
      .transform((locales) => [...new Set(locales)]),
    redeem_rate_limit: rateLimitSchema.nullable(),
    logo_id: idSchema.nullable(),
  })
  .partial();

const HOST_NAME = /^(?=.{1,240}$)([a-z\d]([a-z\d-]{0,61}[a-z\d])?\.)+[a-z][a-z\d-]{0,61}[a-z\d]$/;

/** Takes a pasted address too, and gives the lower-case ASCII form that a Host header carries. */
export const domainDraftSchema = z.object({
  domain: z
    .string()
    .trim()
    .min(1)
    .max(300)
    .transform((text, context) => {
      const address = `https://${text.replace(/^https?:\/\//i, "")}`;
      const url = URL.canParse(address) ? new URL(address) : null;
      const host = url?.hostname.replace(/\.$/, "") ?? "";
      if (url?.href === `https://${url?.hostname}/` && HOST_NAME.test(host)) return host;
      context.addIssue({ code: "custom", ...problem("team.errors.bad_domain") });
      return z.NEVER;
    }),
});

export const domainSchema = z.object({
  name: z.string(),
  verified: z.boolean(),
  /** The TXT record that proves it. */
  record_name: z.string(),
  record_value: z.string(),
  /** The host that the domain should point at. */
  target: z.string(),
});

export const workspaceSchema = z.object({
  id: z.string(),
  slug: z.string(),
  name: z.string(),
  time_zone: z.string(),
  locales: z.array(z.string()),
  redeem_rate_limit: z.string().nullable(),
  logo_id: z.string().nullable(),
  domain: domainSchema.nullable(),
});

export type Domain = z.output<typeof domainSchema>;
export type WorkspaceSettings = z.output<typeof workspaceSchema>;

import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { languageSchema } from "./languages";
import { problem } from "./validation";

export const MIN_PASSWORD_LENGTH = 10;
export const INVITATION_DAYS = 7;
const MAX_SLUG_LENGTH = 48;

export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .min(1)
  .max(254)
  .check(z.email({ pattern: z.regexes.unicodeEmail }));
export const nameSchema = z.string().trim().min(1).max(100);

export const newPasswordSchema = z
  .string()
  .min(MIN_PASSWORD_LENGTH)
  .max(256)
  .refine((text) => text.length < MIN_PASSWORD_LENGTH || new Set(text).size > 4, problem("auth.errors.weak_password"));

export const slugSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(MAX_SLUG_LENGTH)
  .refine((text) => /^[a-z0-9]([a-z0-9_-]*[a-z0-9])?$/.test(text), problem("auth.errors.bad_slug"));

/** An IANA name. Intl also takes abbreviations such as IST, on which date arithmetic would later throw. */
function isTimeZone(name: string): boolean {
  try {
    return /^[a-z][\w/+-]*$/i.test(name) && Boolean(Temporal.Now.plainDateISO(name));
  } catch {
    return false;
  }
}

export const timeZoneSchema = z.string().trim().max(64).refine(isTimeZone, problem("auth.errors.bad_time_zone"));

export function slugFrom(name: string): string {
  const words =
    name
      .normalize("NFKD")
      .replace(/[\p{M}'’]/gu, "")
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return words.join("-").slice(0, MAX_SLUG_LENGTH).replace(/-$/, "");
}

export const newAccountSchema = z.object({ name: nameSchema, email: emailSchema, password: newPasswordSchema });

export const newWorkspaceSchema = z.object({
  workspace_name: nameSchema,
  slug: slugSchema,
  /** The browser's, so an unknown one is no reason to refuse. */
  time_zone: timeZoneSchema.catch("UTC").default("UTC"),
  /** The language that its maker is reading. */
  locale: languageSchema.optional().catch(undefined),
});

export const signUpSchema = newAccountSchema.extend(newWorkspaceSchema.shape);

export const joinSchema = newAccountSchema.omit({ email: true });
export const profileSchema = newAccountSchema.pick({ name: true });
export const passwordResetSchema = newAccountSchema.pick({ password: true });

export const signInSchema = z.object({
  email: emailSchema,
  password: z.string().min(1).max(256),
  account: z.string().max(64).optional(),
});

/** Empty for an account that has no password. */
export const confirmationSchema = z.object({ current_password: z.string().max(256).default("") });
export const passwordChangeSchema = confirmationSchema.extend({ password: newPasswordSchema });
export const codeSchema = z.object({ code: z.string().trim().min(1).max(40) });

/** One of several accounts that a password opens. */
export interface AccountChoice {
  id: string;
  workspaces: string[];
}

export type NewWorkspace = z.output<typeof newWorkspaceSchema>;

/** Where a request came from. */
export interface Origin {
  address?: string;
  user_agent?: string;
}

/** Where to go after signing in: a path on this site, or else the start. */
export function localPath(next: unknown): string {
  if (typeof next !== "string" || !/^\/(?![/\\])[^\s\\\p{Cc}]*$/u.test(next)) return "/admin";
  // Dot segments collapse, so `/.//host` would become another site.
  return new URL(next, "http://localhost").pathname.startsWith("//") ? "/admin" : next;
}

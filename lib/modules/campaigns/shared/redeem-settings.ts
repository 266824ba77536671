import { z } from "zod";
import { parseRateLimit } from "@/lib/core/rate-limit-text";
import { problem } from "@/lib/core/validation";

export const API_ACCESS = ["open", "key", "off"] as const;
export const PLAYER_PROMPTS = ["hidden", "optional", "required"] as const;
export const PAGE_SCHEMES = ["system", "light", "dark"] as const;

function isOrigin(text: string): boolean {
  return text === "" || text === "*" || /^[a-z][a-z\d+.-]*:\/\/[a-z\d.:[\]-]+$/.test(text);
}

const originSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(255)
  .overwrite((text) => text.replace(/\/$/, ""))
  .refine(isOrigin, problem("campaigns.errors.bad_origin"));

const rateLimitSchema = z.string().trim().refine(parseRateLimit, problem("campaigns.errors.bad_rate_limit")).nullable();

export const redeemSettingsSchema = z.object({
  api_access: z.enum(API_ACCESS),
  /** Sites whose scripts may call the API; `*` is any. */
  cors_origins: z
    .array(originSchema)
    .max(50)
    .overwrite((origins) => origins.filter(Boolean)),
  /** "attempts,minutes" for each API key; null leaves it to REDEEM_KEY_RATE_LIMIT. */
  key_rate_limit: rateLimitSchema,
  listed_rewards_only: z.boolean(),
  page_enabled: z.boolean(),
  page_title: z.string().trim().max(100),
  page_intro: z.string().trim().max(1000),
  page_accent: z
    .string()
    .refine((text) => /^#[\da-f]{6}$/i.test(text), problem("campaigns.errors.bad_colour"))
    .nullable(),
  page_scheme: z.enum(PAGE_SCHEMES),
  page_player: z.enum(PLAYER_PROMPTS),
  page_player_label: z.string().trim().max(60),
});

export const updateRedeemSettingsSchema = redeemSettingsSchema
  .extend({ rate_limit: rateLimitSchema.describe("The workspace's `redeem_rate_limit`.") })
  .partial();

/** The settings with what a screen shows beside them. */
export const redeemSetupSchema = redeemSettingsSchema.extend({
  api_url: z.string(),
  page_url: z.string(),
  logo_id: z.string().nullable(),
  rate_limit: z.string().nullable().describe("The workspace's `redeem_rate_limit`."),
  default_rate_limit: z.string(),
  default_key_rate_limit: z.string(),
});

export type RedeemSetup = z.output<typeof redeemSetupSchema>;
export type RedeemSettings = z.output<typeof redeemSettingsSchema>;

const DEFAULTS: RedeemSettings = {
  api_access: "open",
  cors_origins: ["*"],
  key_rate_limit: null,
  listed_rewards_only: false,
  page_enabled: true,
  page_title: "",
  page_intro: "",
  page_accent: null,
  page_scheme: "system",
  page_player: "optional",
  page_player_label: "",
};

/** Only what a workspace changed is stored, so a later setting needs no migration. */
export function withDefaults(stored: unknown): RedeemSettings {
  return { ...DEFAULTS, ...(stored as Partial<RedeemSettings> | null | undefined) };
}

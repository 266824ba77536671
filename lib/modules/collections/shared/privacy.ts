import { z } from "zod";

export const PRIVACY_MODES = ["blur", "blur_click", "blur_hover", "blur_auth", "mask", "hybrid", "disabled"] as const;
export const MASKS = [
  "generic",
  "email",
  "phone",
  "nik",
  "full_name",
  "api_key",
  "address",
  "currency",
  "custom",
] as const;

/** Sent in place of a blurred value. It is the same for every value, so it gives away not even a length. */
export const STAND_IN = "••••••••";
/** How long a value revealed by a click stays on the screen. */
export const REVEAL_SECONDS = 5;

const modeSchema = z.enum(PRIVACY_MODES);
const blurSchema = z.number().int().min(1).max(10);
const namesSchema = z.array(z.string().min(1).max(64)).max(50);
const keptSchema = z.number().int().min(0).max(20);

/** What is left out of `mode`, `mask` and `blur` comes from the workspace's defaults. */
export const privacySchema = z.object({
  mode: modeSchema.optional(),
  /** One of MASKS, or the name of a mask in code. */
  mask: z.string().min(1).max(64).optional(),
  keep_first: keptSchema.optional(),
  keep_last: keptSchema.optional(),
  blur: blurSchema.optional(),
  /** Any one of these three lets a person reveal. Roles are built-in names or custom roles' ids. */
  roles: namesSchema.optional(),
  permissions: namesSchema.optional(),
  rule: z.string().min(1).max(64).optional(),
  /** These two overrule the three above. */
  hidden_roles: namesSchema.optional(),
  never: z.boolean().optional(),
});

export const privacySettingsSchema = z.object({
  /** Never `disabled`: one setting must not lay every private field open. */
  mode: modeSchema.exclude(["disabled"]),
  mask: z.string().min(1).max(64),
  blur: blurSchema,
  /** Whether the top bar offers to reveal everything on the screen. */
  reveal_toggle: z.boolean(),
});

/** How to draw a value that was withheld. */
export const concealmentSchema = z.object({
  mode: modeSchema,
  /** In pixels; 0 for a mask that is shown sharp. */
  blur: z.number(),
  /** Whether this person may ask for the real value. */
  revealable: z.boolean(),
});

export type PrivacyMode = z.output<typeof modeSchema>;
export type Privacy = z.output<typeof privacySchema>;
export type PrivacySettings = z.output<typeof privacySettingsSchema>;
export type Concealment = z.output<typeof concealmentSchema>;

export const DEFAULT_PRIVACY_SETTINGS: PrivacySettings = {
  mode: "blur_click",
  mask: "generic",
  blur: 4,
  reveal_toggle: true,
};

/** What the wizard starts from, since a private field with no rule reveals to nobody. */
export const SUGGESTED_PRIVACY: Privacy = { roles: ["owner", "admin"] };

export function isPrivate({ privacy }: { privacy?: Privacy | null }): boolean {
  return privacy != null && privacy.mode !== "disabled";
}

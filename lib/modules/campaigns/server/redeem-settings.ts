import { z } from "zod";
import { type Limit, parseRateLimit } from "@/lib/core/rate-limit-text";
import type { Context } from "@/lib/platform/context";
import { env } from "@/lib/platform/env";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import {
  type RedeemSettings,
  redeemSettingsSchema,
  redeemSetupSchema,
  updateRedeemSettingsSchema,
  withDefaults,
} from "../schema";
import { campaignSettings } from "./settings";

function limitText({ attempts, seconds }: Limit): string {
  return `${attempts},${seconds / 60}`;
}

export async function readRedeemSettings({ db }: Context): Promise<RedeemSettings> {
  return withDefaults((await db.redeemSettings.findFirst())?.values);
}

/** On the workspace's own domain once it has one. */
export async function redeemUrls({ db }: Context): Promise<{ api_url: string; page_url: string }> {
  const { slug, domain, domain_verified_at } = await db.workspace.findFirstOrThrow();
  const site = domain_verified_at ? `https://${domain}` : `${env().PUBLIC_URL}/w/${slug}`;
  return { api_url: `${site}/api/redeem`, page_url: `${site}/redeem` };
}

export const getRedeemSettings = defineOperation({
  name: "redeem_settings.get",
  summary: "Read the settings of the redeem API and the public redeem page.",
  permission: campaignPermissions.read,
  route: { method: "GET", path: "/redeem-settings" },
  input: z.object({}),
  output: redeemSetupSchema,
  async run(context) {
    const { REDEEM_RATE_LIMIT: limit, REDEEM_KEY_RATE_LIMIT: keyLimit } = campaignSettings();
    const workspace = await context.db.workspace.findFirstOrThrow();
    return {
      ...(await readRedeemSettings(context)),
      ...(await redeemUrls(context)),
      logo_id: workspace.logo_id,
      rate_limit: workspace.redeem_rate_limit,
      default_rate_limit: limitText(limit),
      default_key_rate_limit: limitText(keyLimit),
    };
  },
});

export const updateRedeemSettings = defineOperation({
  name: "redeem_settings.update",
  summary: "Change who may call the redeem API, and how the public redeem page looks.",
  permission: campaignPermissions.configure,
  route: { method: "PATCH", path: "/redeem-settings" },
  input: updateRedeemSettingsSchema,
  output: redeemSettingsSchema,
  async run(context, { rate_limit, ...input }) {
    const before = await readRedeemSettings(context);
    if (rate_limit !== undefined) {
      const limit = parseRateLimit(rate_limit ?? "");
      await context.db.workspace.updateMany({ data: { redeem_rate_limit: limit && limitText(limit) } });
    }
    // Whoever closes the API would not expect the page to stay open as a way round.
    const closing = before.api_access === "open" && (input.api_access ?? "open") !== "open";
    const changes = { ...input, page_enabled: input.page_enabled ?? (closing ? false : undefined) };
    await context.db.$executeRaw`
      INSERT INTO redeem_settings ("values") VALUES (${JSON.stringify(changes)}::jsonb)
      ON CONFLICT (workspace_id) DO UPDATE SET "values" = redeem_settings.values || excluded.values`;
    const after = await readRedeemSettings(context);
    context.audit({ before, after: { ...after, rate_limit } });
    return after;
  },
});

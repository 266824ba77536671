import { z } from "zod";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { type RedeemSettings, redeemSettingsSchema, withDefaults } from "../schema";
import { campaignSettings } from "./settings";

export async function readRedeemSettings({ db }: Context): Promise<RedeemSettings> {
  return withDefaults((await db.redeemSettings.findFirst())?.values);
}

export const getRedeemSettings = defineOperation({
  name: "redeem_settings.get",
  summary: "Read the settings of the redeem API and the public redeem page.",
  permission: campaignPermissions.read,
  route: { method: "GET", path: "/redeem-settings" },
  input: z.object({}),
  output: redeemSettingsSchema.extend({
    rate_limit: z.string().nullable().describe("The workspace's `redeem_rate_limit`."),
    default_rate_limit: z.string(),
    default_key_rate_limit: z.string(),
  }),
  async run(context) {
    const { REDEEM_RATE_LIMIT: limit, REDEEM_KEY_RATE_LIMIT: keyLimit } = campaignSettings();
    const workspace = await context.db.workspace.findFirstOrThrow({ select: { redeem_rate_limit: true } });
    return {
      ...(await readRedeemSettings(context)),
      rate_limit: workspace.redeem_rate_limit,
      default_rate_limit: `${limit.attempts},${limit.seconds / 60}`,
      default_key_rate_limit: `${keyLimit.attempts},${keyLimit.seconds / 60}`,
    };
  },
});

export const updateRedeemSettings = defineOperation({
  name: "redeem_settings.update",
  summary: "Change who may call the redeem API, and how the public redeem page looks.",
  permission: campaignPermissions.configure,
  route: { method: "PATCH", path: "/redeem-settings" },
  input: redeemSettingsSchema.partial(),
  output: redeemSettingsSchema,
  async run(context, input) {
    const before = await readRedeemSettings(context);
    // Whoever closes the API would not expect the page to stay open as a way round.
    const closing = before.api_access === "open" && (input.api_access ?? "open") !== "open";
    const changes = { ...input, page_enabled: input.page_enabled ?? (closing ? false : undefined) };
    await context.db.$executeRaw`
      INSERT INTO redeem_settings ("values") VALUES (${JSON.stringify(changes)}::jsonb)
      ON CONFLICT (workspace_id) DO UPDATE SET "values" = redeem_settings.values || excluded.values`;
    const after = await readRedeemSettings(context);
    context.audit({ before, after });
    return after;
  },
});

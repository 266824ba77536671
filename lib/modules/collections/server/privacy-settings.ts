import { z } from "zod";
import { ACCESS } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { DEFAULT_PRIVACY_SETTINGS, isPrivate, type PrivacySettings, privacySettingsSchema } from "../schema";
import { revealRules } from "./privacy/extensions";
import { maskNames } from "./privacy/masks";
import { allCollections } from "./storage/collections";
import { applyImagePrivacy } from "./storage/images";

/** With the masks and the rules in code that a field can name. */
const output = privacySettingsSchema.extend({ masks: z.array(z.string()), rules: z.array(z.string()) });
const choices = { masks: maskNames, rules: Object.keys(revealRules) };

async function readSettings({ db }: Context): Promise<PrivacySettings> {
  return { ...DEFAULT_PRIVACY_SETTINGS, ...((await db.privacySetting.findFirst())?.settings as object | undefined) };
}

export const getPrivacySettings = defineOperation({
  name: "privacy_settings.get",
  summary: "Get the workspace's defaults for private fields.",
  permission: ACCESS,
  route: { method: "GET", path: "/privacy" },
  input: z.object({}),
  output,
  run: async (context) => ({ ...(await readSettings(context)), ...choices }),
});

export const updatePrivacySettings = defineOperation({
  name: "privacy_settings.update",
  summary: "Change the workspace's defaults for private fields.",
  permission: collectionPermissions.privacy,
  route: { method: "PATCH", path: "/privacy" },
  input: privacySettingsSchema.extend({ mask: z.string().pipe(z.enum(maskNames)) }).partial(),
  output,
  async run(context, change) {
    const before = await readSettings(context);
    const { mode = before.mode, mask = before.mask, blur = before.blur, reveal_toggle = before.reveal_toggle } = change;
    const settings = { mode, mask, blur, reveal_toggle };
    await context.db.privacySetting.upsert({
      where: { workspace_id: context.workspace.id },
      create: { settings },
      update: { settings },
    });
    for (const collection of mode === before.mode ? [] : await allCollections(context)) {
      const images = collection.fields.filter((field) => field.type === "image" && isPrivate(field));
      for (const field of images) await applyImagePrivacy(context, collection, field);
    }
    context.audit({ before, after: settings });
    return { ...settings, ...choices };
  },
});

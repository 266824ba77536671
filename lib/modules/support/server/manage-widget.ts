import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { SupportWidget } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { encrypt } from "@/lib/platform/secrets";
import { supportPermissions } from "../manifest";
import { widgetChangeSchema, type WidgetOptions, type WidgetSettings, widgetSettingsSchema } from "../schema";
import { missingHosts } from "./read-settings";
import { operatorSettings } from "./settings";
import { apiKeySource, changedOptions, findWidget, isAllowedGlobal, optionsOf, secretSource } from "./widget";

function present(row: SupportWidget | null): WidgetSettings {
  const settings = operatorSettings();
  return {
    options: optionsOf(row),
    defaults: settings.defaults,
    revision: row?.revision ?? 0,
    api_key_source: apiKeySource(row),
    signing_secret_source: secretSource(row),
    script_url: settings.scriptUrl ?? null,
    api_url: settings.apiUrl ?? null,
    allowed_globals: settings.allowedGlobals,
    missing_settings: missingHosts(settings),
  };
}

async function lockWidget({ db }: Context): Promise<SupportWidget> {
  await db.supportWidget.createMany({ data: { options: { version: 1, changed: {} } }, skipDuplicates: true });
  await db.$executeRaw`SELECT FROM support_widgets FOR UPDATE`;
  return db.supportWidget.findFirstOrThrow();
}

function assertGlobalsAllowed({ actions = [] }: Partial<WidgetOptions>): void {
  for (const [index, { trigger }] of actions.entries()) {
    if (trigger.kind !== "call-global" || isAllowedGlobal(trigger.path)) continue;
    throw invalidField(`actions.${index}.trigger.path`, msg("support.errors.global_refused", { path: trigger.path }));
  }
}

/** Undefined keeps what is stored, and null removes it. */
function sealed(secret: string | null | undefined): string | null | undefined {
  return secret === null ? null : secret ? encrypt(secret) : undefined;
}

export const getWidgetSettings = defineOperation({
  name: "support_widget.get",
  summary: "Read the support widget's settings. Neither its key nor its signing secret is returned.",
  permission: supportPermissions.manage,
  route: { method: "GET", path: "/support-widget" },
  input: z.object({}),
  output: widgetSettingsSchema,
  run: async (context) => present(await findWidget(context)),
});

export const updateWidgetSettings = defineOperation({
  name: "support_widget.update",
  summary: "Change the support widget's options, or replace its key or signing secret.",
  permission: supportPermissions.manage,
  route: { method: "PATCH", path: "/support-widget" },
  // Strict, so that nobody believes that they have set the operator's script or host.
  input: widgetChangeSchema.strict(),
  output: widgetSettingsSchema,
  async run(context, { api_key, signing_secret, revision, ...given }) {
    const before = await lockWidget(context);
    if (revision !== undefined && revision !== before.revision) {
      throw new AppError("conflict", msg("support.errors.changed_meanwhile"));
    }
    assertGlobalsAllowed(given);
    const defaults: Record<string, unknown> = operatorSettings().defaults;
    // What equals a default is not kept, so that it follows when the operator changes that.
    const changed = Object.entries({ ...changedOptions(before), ...given }).filter(
      ([name, value]) => value !== undefined && !isDeepStrictEqual(value, defaults[name]),
    );
    const secrets = { api_key: sealed(api_key), signing_secret: sealed(signing_secret) };
    const after = await context.db.supportWidget.update({
      where: { workspace_id: context.workspace.id },
      data: { ...secrets, options: { version: 1, changed: Object.fromEntries(changed) }, revision: { increment: 1 } },
    });
    const replaced = Object.entries(secrets).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, value ? "replaced" : "removed"] as const],
    );
    context.audit({ before: optionsOf(before), after: { ...optionsOf(after), ...Object.fromEntries(replaced) } });
    return present(after);
  },
});

import type { Actor } from "@/lib/core/actor";
import { msg, translate } from "@/lib/core/messages";
import { getWidgetSettings, updateWidgetSettings } from "./manage-widget";

/** A menu action and no key, so that sample data loads no script and sends nothing anywhere. */
export async function loadSampleAction(actor: Actor): Promise<void> {
  const { revision, options } = await getWidgetSettings.call(actor, {});
  if (revision || options.actions.length) return;
  const label = translate(msg("support.sample"), actor.locale);
  const trigger = { kind: "url", href: "https://school.example/opening-hours" } as const;
  await updateWidgetSettings.call(actor, { actions: [{ id: "opening-hours", label, trigger }] });
}

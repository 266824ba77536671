import { SetupError } from "@/lib/platform/env";
import { trustOrigin } from "@/lib/platform/http/trusted-origins";
import { log } from "@/lib/platform/log";
import { singleton } from "@/lib/platform/singleton";
import { missingHosts, readOperatorSettings, shortcomings } from "./read-settings";

/** docs/support-widget.md describes them. */
export const operatorSettings = singleton("env.support", () => readOperatorSettings(process.env));

/** At start: refuses in strict mode, and otherwise opens the admin's policy to the operator's two hosts. */
export function applyOperatorSettings(): void {
  const settings = operatorSettings();
  const wrong = shortcomings(settings);
  if (settings.strict && wrong.length) {
    throw new SetupError(`The support widget is misconfigured, and REQDESK_STRICT is on. ${wrong.join(" ")}`);
  }
  if (settings.problems.length) log().warn({ problems: settings.problems }, "Support widget settings were ignored");
  if (missingHosts(settings).length) return;
  for (const url of [settings.scriptUrl, settings.apiUrl]) if (url) trustOrigin(url);
}

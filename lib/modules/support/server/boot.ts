import type { Actor } from "@/lib/core/actor";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { env } from "@/lib/platform/env";
import { log } from "@/lib/platform/log";
import type { SiteAddition } from "@/lib/platform/site-addition";
import { BOOT_SCRIPT, type WidgetBoot } from "../schema";
import { resolveIdentity } from "./identity";
import { initObject } from "./init-object";
import { missingHosts } from "./read-settings";
import type { Person } from "./resolver";
import { operatorSettings } from "./settings";
import { apiKeyOf, findWidget, optionsOf, secretSource } from "./widget";

async function bootFor(
  context: Context,
  panel: "admin" | "site",
  locale: string,
  maySign: () => Promise<boolean> | boolean,
): Promise<WidgetBoot | null> {
  const { scriptUrl, apiUrl } = operatorSettings();
  if (!scriptUrl || !apiUrl) return null;
  const { slug, locales } = context.workspace;
  const row = await findWidget(context);
  try {
    const [options, apiKey] = [optionsOf(row), apiKeyOf(row)];
    if (!options.enabled || !options.panels.includes(panel) || !apiKey) return null;
    const init = initObject(options, { apiKey, apiUrl }, [locale, ...locales]);
    if (secretSource(row) === "none" || !(await maySign())) return { scriptUrl, init };
    const identity = { url: `/w/${slug}/reqdesk/widget/identity`, authMode: options.auth_mode_when_signed };
    return { scriptUrl, init, identity };
  } catch (err) {
    log().error({ err, workspace: context.workspace.id }, "The support widget was left out of a page");
    return null;
  }
}

/** For the admin's layout. Null when the widget is off or not set up, or when its settings cannot be read. */
export async function adminBoot(actor: Actor, person: Person): Promise<WidgetBoot | null> {
  if (missingHosts(operatorSettings()).length || actor.workspace.suspended) return null;
  return inWorkspace(actor, (context) =>
    bootFor(context, "admin", actor.locale, async () => (await resolveIdentity(context, person)) !== null),
  );
}

function attribute(text: string): string {
  return text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** For the end of a public page's body. It is the same for every visitor. */
export async function supportAddition(context: Context, { locale }: { locale: string }): Promise<SiteAddition | null> {
  // A session's cookie reaches the public site only where that shares the admin's host.
  const sharesHost = (): boolean => new URL(env().PUBLIC_URL).hostname === new URL(env().APP_URL).hostname;
  const boot = await bootFor(context, "site", locale, sharesHost);
  if (!boot) return null;
  const hosts = [...new Set([boot.scriptUrl, String(boot.init.apiUrl)].map((url) => new URL(url).origin))];
  const loader = `<script src="${attribute(boot.scriptUrl)}" defer></script>`;
  return {
    html: `${loader}<script data-reqdesk-init="${attribute(JSON.stringify(boot))}">${BOOT_SCRIPT}</script>`,
    inline_scripts: [BOOT_SCRIPT],
    script_src: [new URL(boot.scriptUrl).origin],
    connect_src: ["'self'", ...hosts, ...hosts.map((host) => host.replace(/^http/, "ws"))],
    // The widget writes its own styles into the page, and the logo may be anywhere.
    style_src: ["'unsafe-inline'", ...hosts],
    font_src: hosts,
    img_src: ["https:", ...hosts],
    frame_src: hosts,
  };
}

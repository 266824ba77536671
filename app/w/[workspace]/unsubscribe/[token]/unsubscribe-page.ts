import { escapeHtml } from "@/lib/core/html";
import { languageOf } from "@/lib/core/languages";
import { directionOf } from "@/lib/core/localised";
import { DEFAULT_LOCALE, msg, translate } from "@/lib/core/messages";
import type { Subscription } from "@/lib/modules/mailings/server";

const STYLE = `
*{box-sizing:border-box;margin:0}
:root{color-scheme:light dark;--canvas:#f6f6f4;--surface:#fff;--border:#e3e3df;--text:#1b1b19;--muted:#62625c}
@media(prefers-color-scheme:dark){:root{--canvas:#111110;--surface:#1b1b19;--border:#33332f;--text:#eeeeec;--muted:#a8a8a1}}
body{background:var(--canvas);color:var(--text);font:16px/1.5 system-ui,sans-serif;padding:clamp(16px,12vh,120px) 16px 24px}
main{max-width:420px;margin:auto;padding:28px 24px;background:var(--surface);border:1px solid var(--border);border-radius:12px;text-align:center;overflow-wrap:anywhere}
h1{font-size:20px;font-weight:600}
p{margin-top:8px;color:var(--muted)}
button{margin-top:20px;min-height:44px;padding:0 20px;font:inherit;font-weight:500;color:inherit;background:none;border:1px solid var(--muted);border-radius:8px;cursor:pointer}
button.ask{color:#1b1b19;background:#f8b133;border-color:transparent}`;

export type Stage = "ask" | "unsubscribed" | "resubscribed" | "unknown";

/** It has no script, so that it works in any mail program's browser. */
export function unsubscribePage(
  stage: Stage,
  subscription: Subscription | null,
  visitorLocale: string = DEFAULT_LOCALE,
): string {
  const locale = languageOf(subscription?.locale) ?? visitorLocale;
  const values = { workspace: `\u2068${subscription?.workspace ?? ""}\u2069` };
  const words = (part: "title" | "body"): string =>
    escapeHtml(translate(msg(`mailings.unsubscribe.${stage}.${part}`, values), locale));
  const again = stage === "unsubscribed";
  const button = escapeHtml(
    translate(msg(again ? "mailings.unsubscribe.again" : "mailings.unsubscribe.confirm"), locale),
  );
  const form = `<form method="post" action="?${again ? "again" : ""}"><button class="${stage}">${button}</button></form>`;
  return `<!doctype html>
<html lang="${locale}" dir="${directionOf(locale)}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="/icon.svg">
<title>${words("title")}</title><style>${STYLE}</style></head>
<body><main><h1>${words("title")}</h1><p>${words("body")}</p>${subscription ? form : ""}</main></body></html>`;
}

import { formatDate } from "@/lib/core/date-pattern";
import { directionOf } from "@/lib/core/localised";
import { type MessageKey, type MessageValues, msg, translate } from "@/lib/core/messages";
import type { CardCheck, CardStatus } from "@/lib/modules/cards/schema";

const STYLE = `
*{box-sizing:border-box;margin:0}
:root{color-scheme:light dark;--canvas:#f6f6f4;--surface:#fff;--border:#e3e3df;--text:#1b1b19;--muted:#62625c}
@media(prefers-color-scheme:dark){:root{--canvas:#111110;--surface:#1b1b19;--border:#33332f;--text:#eeeeec;--muted:#a8a8a1}}
body{background:var(--canvas);color:var(--text);font:16px/1.45 system-ui,sans-serif;padding:clamp(16px,8vh,72px) 16px 24px}
main{max-width:400px;margin:auto;background:var(--surface);border:1px solid var(--border);border-radius:12px;overflow:hidden;overflow-wrap:anywhere}
header{padding:24px 20px;text-align:center;color:#fff;background:#57534e}
.valid{background:#15703a}.expired{background:#9a4d07}.revoked{background:#b4232a}
svg{width:48px;height:48px;fill:none;stroke:currentColor;stroke-width:1.75;stroke-linecap:round;stroke-linejoin:round}
h1{font-size:20px;font-weight:600}
img{display:block;max-width:180px;max-height:180px;margin:20px auto 4px;border-radius:8px}
dl{padding:4px 20px}
dl div{display:flex;justify-content:space-between;gap:16px;padding:10px 0}
dl div+div,main>p{border-top:1px solid var(--border)}
dt{color:var(--muted);flex:none;max-width:50%}
dd{font-weight:500;text-align:end;font-variant-numeric:tabular-nums}
main>p{padding:14px 20px;color:var(--muted);font-size:14px;text-align:center}`;

const SYMBOLS: Record<CardStatus | "refused", string> = {
  valid: "m8 12.5 3 3 5-6.5",
  expired: "M12 7v5l3 2",
  revoked: "m9 9 6 6m0-6-6 6",
  refused: "M12 7.5v5m0 4v.01",
};

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function page(state: keyof typeof SYMBOLS, title: string, subtitle: string, content: string, locale: string): string {
  return `<!doctype html>
<html lang="${locale}" dir="${directionOf(locale)}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="/icon.svg">
<title>${escape(title)}</title><style>${STYLE}</style></head>
<body><main><header class="${state}">
<svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="10"/><path d="${SYMBOLS[state]}"/></svg>
<h1>${escape(title)}</h1><p>${escape(subtitle)}</p></header>${content}</main></body></html>`;
}

export function checkPage(
  { status, issuer, serial, issued_on, valid_until, fields }: CardCheck,
  locale: string,
): string {
  const words = (key: MessageKey, values?: MessageValues): string => translate(msg(key, values), locale);
  const day = (date: string): string => formatDate(date, "long", { locale, timeZone: "UTC" });
  const row = (label: string, value: string): string =>
    `<div><dt dir="auto">${escape(label)}</dt><dd><bdi>${escape(value)}</bdi></dd></div>`;
  const photos = fields
    .filter(({ type }) => type === "image")
    .map(({ label, value }) => `<img alt="${escape(label)}" src="${escape(value)}">`);
  const rows = [
    ...fields.flatMap(({ label, type, value }) =>
      type === "image" ? [] : row(label, type === "date" ? day(value) : value),
    ),
    row(words("cards.issued.columns.serial"), serial),
    row(words("cards.issued.columns.issued"), day(issued_on)),
    valid_until && status !== "revoked" ? row(words("cards.issued.columns.valid_until"), day(valid_until)) : "",
  ];
  const advice = status === "valid" ? `<p>${escape(words("cards.check.compare"))}</p>` : "";
  const content = `${photos.join("")}<dl>${rows.join("")}</dl>${advice}`;
  return page(status, words(`cards.check.${status}`), words("cards.check.issued_by", { issuer }), content, locale);
}

export function refusalPage(title: MessageKey, reason: string, locale: string): string {
  return page("refused", translate(msg(title), locale), reason, "", locale);
}

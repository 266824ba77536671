import { escapeHtml } from "@/lib/core/html";
import type { Frame, Layout } from "./layouts";

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];

const TEXT_RULES = [
  ...HEADINGS.map((selector) => ({ selector, options: { uppercase: false } })),
  { selector: "a", options: { hideLinkHrefIfSameAsText: true, linkBrackets: ["(", ")"] as [string, string] } },
  { selector: "a.bare", format: "inline" },
  { selector: "img", format: "skip" },
  { selector: "tr", format: "block" },
  ...["td", "th"].map((selector) => ({ selector, format: "inlineSurround", options: { prefix: "", suffix: " " } })),
];

/** Wraps the body in its layout with every style inlined, and writes the plain-text part. */
export async function finish(layout: Layout, frame: Frame, locale: string): Promise<{ html: string; text: string }> {
  // Loaded on first use: most processes never write an email.
  const [{ default: juice }, { convert }] = await Promise.all([import("juice"), import("html-to-text")]);
  const page = `<!doctype html><html lang="${escapeHtml(locale)}" dir="${frame.direction}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1"><title>${frame.sender}</title></head>
<body style="margin:0;padding:0">${layout(frame)}</body></html>`;
  const toText = (html: string): string => convert(html, { wordwrap: false, selectors: TEXT_RULES });
  return {
    html: juice(page, { resolveCSSVariables: false }),
    text: `${toText(frame.body)}\n\n-- \n${toText(frame.footer)}\n`,
  };
}

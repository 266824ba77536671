import type { FormatCallback, HtmlToTextOptions } from "html-to-text";
import { escapeHtml } from "@/lib/core/html";
import type { Frame, Layout } from "./layouts";

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];

/** The address always stands apart, even when the link has no words, so that it cannot join the text before it. */
const link: FormatCallback = (element, walk, builder) => {
  walk(element.children, builder);
  const { href } = element.attribs as { href?: string };
  if (href) builder.addInline(` (${href})`);
};

const TEXT_OPTIONS: HtmlToTextOptions = {
  wordwrap: false,
  formatters: { link },
  selectors: [
    ...HEADINGS.map((selector) => ({ selector, options: { uppercase: false } })),
    { selector: "a", format: "link" },
    { selector: "a.bare", format: "inline" },
    { selector: "img", format: "skip" },
    { selector: "tr", format: "block" },
    ...["td", "th"].map((selector) => ({ selector, format: "inlineSurround", options: { prefix: "", suffix: " " } })),
  ],
};

/** Wraps the body in its layout with every style inlined, and writes the plain-text part. */
export async function finish(layout: Layout, frame: Frame, locale: string): Promise<{ html: string; text: string }> {
  // Loaded on first use: most processes never write an email.
  const [{ default: juice }, { convert }] = await Promise.all([import("juice"), import("html-to-text")]);
  // It would lift out whatever lies between `{{` and `}}`, and paste it wherever an author wrote its placeholder.
  for (const name of Object.keys(juice.codeBlocks)) delete juice.codeBlocks[name];
  const page = `<!doctype html><html lang="${escapeHtml(locale)}" dir="${frame.direction}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1"><title>${frame.sender}</title></head>
<body style="margin:0;padding:0">${layout(frame)}</body></html>`;
  const text = `${convert(frame.body, TEXT_OPTIONS)}\n\n-- \n${convert(frame.footer, TEXT_OPTIONS)}\n`;
  return { html: juice(page, { resolveCSSVariables: false }), text };
}

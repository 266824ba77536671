// Loading it registers the modules' own tags.
import "@/lib/modules/registry";
import { codeShortcodes } from "@/lib/modules/shortcodes/server";
import type { Scaffold } from "./kit/scaffold";

const FOLDER = "lib/modules/shortcodes/server/custom";

export const scaffold: Scaffold = {
  taken: () => [...codeShortcodes().keys()],
  plan: ({ kebab, camel, label }) => ({
    files: {
      [`${FOLDER}/${kebab}.ts`]: `import { escapeHtml } from "@/lib/core/html";
import { defineShortcode } from "@/lib/platform/shortcode";

export const ${camel}Shortcode = defineShortcode({
  tag: "${kebab}",
  label: ${JSON.stringify(label)},
  attributes: [{ name: "title", default: ${JSON.stringify(label)} }],
  encloses: true,
  // Attributes are text, and content is HTML. The result is sanitised.
  render: ({ attributes: { title = "" }, content }) =>
    \`<div class="${kebab}"><strong>\${escapeHtml(title)}</strong> \${content}</div>\`,
});
`,
    },
    register: [
      { file: `${FOLDER}/index.ts`, list: "customShortcodes", symbol: `${camel}Shortcode`, from: `./${kebab}` },
    ],
    next: `Write its HTML in render, then type [${kebab}]…[/${kebab}] in any rich text.`,
  }),
};

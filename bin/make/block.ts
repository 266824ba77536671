import { blockDefinitions } from "@/lib/modules/blocks/schema";
import type { Scaffold } from "./kit/scaffold";

const DEFINITIONS = "lib/modules/blocks/shared/custom";
const VIEWS = "lib/modules/site/server/custom";

export const scaffold: Scaffold = {
  taken: () => blockDefinitions.map(({ type }) => type),
  plan: ({ kebab, snake, camel, label }) => ({
    files: {
      [`${DEFINITIONS}/${kebab}.ts`]: `import { defineBlock } from "../definition";
import { field } from "../field";

export const ${camel}Block = defineBlock({
  type: "${snake}",
  label: ${JSON.stringify(label)},
  icon: "box",
  fields: {
    title: field.text("Title", { required: true }),
    content: field.prose("Text"),
  },
});
`,
      [`${VIEWS}/${kebab}.tsx`]: `/** @jsxImportSource preact */
import { ${camel}Block } from "@/lib/modules/blocks/schema";
import { Heading, RichText } from "../render/parts";
import { defineView } from "../render/view";

export const ${camel}View = defineView({
  block: ${camel}Block,
  Component: ({ data }) => (
    <div class="measure" data-max="medium">
      <Heading title={data.title} />
      <RichText prose={data.content} />
    </div>
  ),
  describe: ({ content }) => ({ texts: [content.source] }),
  styles: \`[data-block="${snake}"] .measure { text-align: center; }\`,
});
`,
    },
    register: [
      {
        file: `${DEFINITIONS}/index.ts`,
        list: "customBlocks",
        symbol: `${camel}Block`,
        from: `./${kebab}`,
        exported: true,
      },
      { file: `${VIEWS}/index.ts`, list: "customBlockViews", symbol: `${camel}View`, from: `./${kebab}` },
    ],
    next: `Give it its fields and its markup, then add “${label}” to a page.`,
  }),
};

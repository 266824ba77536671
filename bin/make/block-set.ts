import { blockSets } from "@/lib/modules/blocks/schema";
import type { Scaffold } from "./kit/scaffold";

const FOLDER = "lib/modules/blocks/shared/custom";

export const scaffold: Scaffold = {
  taken: () => blockSets.map(({ name }) => name),
  plan: ({ kebab, snake, camel, label }) => ({
    files: {
      [`${FOLDER}/${kebab}-set.ts`]: `import type { BlockSet } from "../definition";

export const ${camel}BlockSet: BlockSet = {
  name: "${snake}",
  label: ${JSON.stringify(label)},
  blocks: ["hero", "text", "image", "faqs"],
  // In place of the list above, for these roles.
  roles: { editor: ["text", "image", "faqs"] },
  // Only where this set is used.
  changes: { hero: { hide: ["description"], change: { headline: { max: 60 } } } },
};
`,
    },
    register: [
      { file: `${FOLDER}/index.ts`, list: "customBlockSets", symbol: `${camel}BlockSet`, from: `./${kebab}-set` },
    ],
    next: `List its blocks, then choose “${label}” in the website's settings or in a Blocks field.`,
  }),
};

import type { Scaffold } from "./kit/scaffold";

const FOLDER = "lib/modules/mail/server/custom";

export const scaffold: Scaffold = {
  taken: async () => (await import("@/lib/modules/mail/server")).emailDefinitions.map(({ key }) => key),
  plan({ kebab, camel, label }) {
    const symbol = `${camel}Email`;
    const source = `import { defineEmail } from "../definition";

export const ${symbol} = defineEmail({
  key: "${kebab}",
  label: ${JSON.stringify(label)},
  description: "Say here when it is sent.",
  // "guests" for anyone, or "members" for the workspace's own people. It decides the footer.
  audience: "guests",
  layout: "standard",
  tokens: {
    name: { description: "The person’s name", sample: "Amara Okonjo" },
    link: { description: "The link to open", sample: "https://example.org/sample-link", required: true },
  },
  // Either can be given by locale: { en: "…", ar: "…" }.
  subject: ${JSON.stringify(`${label} from {workspace.name}`)},
  body: '<p>Hello {name},</p><p><a href="{link}">Open</a></p>',
});
`;
    return {
      files: { [`${FOLDER}/${kebab}.ts`]: source },
      register: [{ file: `${FOLDER}/index.ts`, list: "customEmails", symbol, from: `./${kebab}`, exported: true }],
      next: `Send it from an operation with sendEmail(context, ${symbol}, { to, tokens }), both from @/lib/modules/mail/server.`,
    };
  },
};

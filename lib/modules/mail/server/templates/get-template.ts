import { z } from "zod";
import { localise } from "@/lib/core/localised";
import { DEFAULT_LOCALE, translate } from "@/lib/core/messages";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { loadCollection } from "@/lib/modules/collections/server";
import { authorise, type Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { mailPermissions } from "../../manifest";
import { byKeySchema, byLocale, templateSchema, tokenInfoSchema } from "../../schema";
import { fieldTokens } from "../record-tokens";
import { type Doubt, findDoubts } from "./check-wording";
import { loadTemplate, summarise, type Template, tokensOf } from "./stored-template";

export function presentTemplate(context: Context, template: Template, doubts: Doubt[]): z.input<typeof templateSchema> {
  const { definition, wording, row } = template;
  const { locale } = context.actor;
  return {
    ...summarise(context, template),
    subject: wording.subject,
    body: wording.body,
    layout: wording.layout ?? (definition?.layout === "plain" ? "plain" : "standard"),
    defaults: {
      subject: byLocale(definition?.subject, DEFAULT_LOCALE),
      body: byLocale(definition?.body, DEFAULT_LOCALE),
    },
    tokens: [...tokensOf(template)].map(([name, { description, required }]) => ({
      name,
      required,
      description: localise(description, locale, DEFAULT_LOCALE),
    })),
    version: row?.version ?? 0,
    warnings: doubts.map(({ problem }) => translate(problem, locale)),
    unknown_tokens: doubts.map(({ token }) => token),
  };
}

export const getEmailTemplate = defineOperation({
  name: "email_templates.get",
  summary: "Read an email's wording, its defaults and its tokens.",
  permission: mailPermissions.read,
  route: { method: "GET", path: "/email-templates/{key}" },
  input: byKeySchema,
  output: templateSchema,
  async run(context, { key }) {
    const template = await loadTemplate(context, key);
    return presentTemplate(context, template, await findDoubts(context, template));
  },
});

export const listEmailTokens = defineOperation({
  name: "email_tokens.list",
  summary: "List the tokens that a collection's fields give to mail sent to its records.",
  permission: mailPermissions.read,
  route: { method: "GET", path: "/email-tokens" },
  input: z.object({ collection: z.string().min(1).max(100) }),
  output: z.array(tokenInfoSchema),
  async run(context, { collection }) {
    authorise(context.actor, collectionPermissions.read);
    const tokens = await fieldTokens(context, await loadCollection(context, collection));
    return tokens.map((token) => ({ name: token.name, description: token.label, private: token.private }));
  },
});

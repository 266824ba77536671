import type { z } from "zod";
import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import type { SearchSource } from "@/lib/platform/server-module";
import { mailPermissions } from "../../manifest";
import { templateSummarySchema } from "../../schema";
import { emailDefinitions, findDefinition } from "../built-in";
import { summarise, toTemplate } from "./stored-template";

type Summary = z.input<typeof templateSummarySchema>;

const FILTERS = ["status", "audience"] as const;

/** The workspace's own come first. Half of the list is in code, so it is searched here and not in the database. */
async function findSummaries(context: Context, search = ""): Promise<Summary[]> {
  const rows = await context.db.emailTemplate.findMany({ orderBy: { created_at: "asc" } });
  const byKey = new Map(rows.map((row) => [row.key, row]));
  const keys = [...rows.filter(({ key }) => !findDefinition(key)), ...emailDefinitions].map(({ key }) => key);
  const words = search.toLowerCase().split(/\s+/);
  return keys
    .map((key) => summarise(context, toTemplate(key, byKey.get(key))))
    .filter(({ key, label, description }) =>
      words.every((word) => `${key} ${label} ${description}`.toLowerCase().includes(word)),
    );
}

export const listEmailTemplates = defineOperation({
  name: "email_templates.list",
  summary:
    "List every email, with whether it is customised. It filters by `status` and `audience`, and sorts by `label`.",
  permission: mailPermissions.read,
  route: { method: "GET", path: "/email-templates" },
  input: listQuerySchema,
  output: pageSchema(templateSummarySchema),
  async run(context, query) {
    const { filter, sort } = query;
    const unknown = Object.keys(filter).find((key) => !FILTERS.some((known) => known === key));
    if (unknown)
      throw invalidField(`filter.${unknown}`, msg("core.validation.one_of", { options: FILTERS.join(", ") }));
    if (sort && !/^-?label$/.test(sort))
      throw invalidField("sort", msg("core.validation.one_of", { options: "label" }));
    const matching = (await findSummaries(context, query.search)).filter((summary) =>
      FILTERS.every((key) => !filter[key]?.length || filter[key].includes(summary[key])),
    );
    if (sort)
      matching.sort((a, b) => a.label.localeCompare(b.label, context.actor.locale) * (sort === "label" ? 1 : -1));
    const { skip, take } = pageWindow(query);
    return toPage(matching.slice(skip, skip + take), matching.length, query);
  },
});

export const templateSearch: SearchSource = {
  label: "mail.templates.search",
  icon: "mail",
  permission: mailPermissions.read,
  search: async (context, text, limit) =>
    (await findSummaries(context))
      .filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()))
      .slice(0, limit)
      .map(({ key, label }) => ({ title: label, path: `/email/templates/${encodeURIComponent(key)}` })),
};

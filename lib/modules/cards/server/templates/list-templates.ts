import { msg, translate } from "@/lib/core/messages";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { findCollection } from "@/lib/modules/collections/server";
import { defineList, defineOptions } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { templateSummarySchema } from "../../shared/template";
import { listCardSources } from "../sources/list-sources";
import { sourceFinder } from "../sources/open-source";
import { summariseTemplate } from "./stored-template";

const templates = defineList({
  model: "cardTemplate",
  search: ["name"],
  sorts: { name: "name", created_at: "id", updated_at: "updated_at" },
  filters: {
    status: {
      where: (status) => ({ archived_at: status === "archived" ? { not: null } : null }),
      options: ({ actor }) =>
        (["active", "archived"] as const).map((value) => ({
          value,
          label: translate(msg(`cards.status.${value}`), actor.locale),
        })),
    },
    collection: {
      where: async (key, context) => ({ collection_id: (await findCollection(context, key))?.id ?? "" }),
      options: async (context) =>
        (await listCardSources.within(context, {})).flatMap(({ collection, name }) =>
          collection ? [{ value: collection, label: name }] : [],
        ),
    },
    source: { column: "source" },
  },
});

export const listCardTemplates = defineOperation({
  name: "card_templates.list",
  summary: "List card templates. Archived ones are left out unless `filter[status]` asks for them.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-templates" },
  input: listQuerySchema,
  output: pageSchema(templateSummarySchema),
  async run(context, query) {
    const base = query.filter.status?.length ? {} : { archived_at: null };
    const { data, meta } = await templates.page(
      context,
      query,
      (window) => context.db.cardTemplate.findMany(window),
      base,
    );
    const sourceOf = sourceFinder(context);
    return { data: await Promise.all(data.map(async (row) => summariseTemplate(row, await sourceOf(row)))), meta };
  },
});

export const listCardTemplateOptions = defineOptions(templates, listCardTemplates);

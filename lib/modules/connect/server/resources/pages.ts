import { sitePermissions } from "@/lib/modules/site/manifest";
import { PAGE_STATUSES, type PageInput } from "@/lib/modules/site/schema";
import {
  createPage,
  deletePage,
  getPage,
  listPages,
  publishPage,
  unpublishPage,
  updatePage,
} from "@/lib/modules/site/server";
import type { Context } from "@/lib/platform/context";
import { builtInField, word } from "./built-in-field";
import type { Resource, ResourceAction } from "./resource";

/** Writing changes only a draft: what visitors see takes the grant of an action. The preview link is never offered. */
export function pageResources(context: Context): Resource[] {
  const action = (
    name: "publish" | "unpublish",
    operation: typeof publishPage | typeof unpublishPage,
  ): ResourceAction => ({
    label: word(context, name),
    description: word(context, `${name}_description`),
    permission: operation.permission,
    run: (inner, id) => operation.within(inner, { id }),
  });
  const searched = { writable: true, searchable: true };
  return [
    {
      slug: "pages",
      label: word(context, "pages"),
      icon: "panels-top-left",
      fields: [
        builtInField(context, "title", "string", { ...searched, required: true, translatable: true }),
        builtInField(context, "slug", "string", { ...searched, filterable: true }),
        builtInField(context, "blocks", "array", { writable: true }),
        builtInField(context, "seo", "json", { writable: true }),
        builtInField(context, "status", "enum", { options: [...PAGE_STATUSES], filterable: true }),
        builtInField(context, "published", "boolean", { filterable: true }),
        builtInField(context, "url", "url"),
        builtInField(context, "published_at", "datetime"),
        builtInField(context, "created_at", "datetime"),
        builtInField(context, "updated_at", "datetime"),
      ],
      read: {
        permission: listPages.permission,
        async list(inner, query) {
          const { data, meta } = await listPages.within(inner, { ...query, sort: "-created_at" });
          // The list leaves blocks out.
          const pages = [];
          for (const { id } of data) pages.push(await getPage.within(inner, { id }));
          return { data: pages, meta };
        },
        get: (inner, id) => getPage.within(inner, { id }),
      },
      write: {
        permission: createPage.permission,
        create: (inner, values) => createPage.within(inner, values as PageInput),
        update: (inner, id, values) => updatePage.within(inner, { ...values, id }),
      },
      delete: {
        permission: [deletePage.permission, sitePermissions.publish],
        run: (inner, id) => deletePage.within(inner, { id }),
      },
      actions: { publish: action("publish", publishPage), unpublish: action("unpublish", unpublishPage) },
    },
  ];
}

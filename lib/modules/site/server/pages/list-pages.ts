import { localise } from "@/lib/core/localised";
import { msg, translate } from "@/lib/core/messages";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { escapeLike, Prisma } from "@/lib/platform/db";
import { defineList, defineOptions } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import type { SearchSource } from "@/lib/platform/server-module";
import { sitePermissions } from "../../manifest";
import { PAGE_STATUSES, pageRowSchema } from "../../schema";
import { loadSite } from "../site";
import { IS_LIVE, presentPage, unpackContent } from "./page-rows";
import { publishDue } from "./publish-due";

const NOT_LIVE = { live: { equals: Prisma.DbNull } };
const NOTHING = { id: "" };

const WITH_STATUS = new Map<string, Prisma.PageWhereInput>([
  ["published", IS_LIVE],
  ["scheduled", { ...NOT_LIVE, publish_at: { not: null } }],
  ["draft", { ...NOT_LIVE, publish_at: null }],
]);

const pageList = defineList({
  model: "page",
  search: ["titles", "slug"],
  sorts: { title: "titles", slug: "slug", created_at: "id", updated_at: "updated_at" },
  defaultSort: "created_at",
  filters: {
    slug: { column: "slug" },
    status: {
      where: (status) => WITH_STATUS.get(status) ?? NOTHING,
      options: ({ actor }) =>
        PAGE_STATUSES.map((value) => ({
          value,
          label: translate(msg(`blocks.document.status.${value}`), actor.locale),
        })),
    },
    published: {
      where: (flag) => (flag === "true" ? IS_LIVE : flag === "false" ? NOT_LIVE : NOTHING),
      options: ({ actor }) => [
        { value: "true", label: translate(msg("collections.yes"), actor.locale) },
        { value: "false", label: translate(msg("collections.no"), actor.locale) },
      ],
    },
  },
});

export const listPages = defineOperation({
  name: "pages.list",
  summary: "List the website's pages, oldest first, without their blocks.",
  permission: sitePermissions.read,
  route: { method: "GET", path: "/pages" },
  input: listQuerySchema,
  output: pageSchema(pageRowSchema),
  async run(context, query) {
    await publishDue(context);
    const site = await loadSite(context);
    const { data, meta } = await pageList.page(context, query, (window) => context.db.page.findMany(window));
    return { data: data.map((page) => presentPage(site, page)), meta };
  },
});

export const pageOptions = defineOptions(pageList, listPages);

export const pageSearch: SearchSource = {
  label: "site.pages.title",
  icon: "panels-top-left",
  permission: sitePermissions.read,
  async search({ db, actor, workspace }, text, take) {
    const contains = escapeLike(text.toLowerCase());
    const where = { OR: [{ titles: { contains } }, { slug: { contains } }] };
    const pages = await db.page.findMany({ where, take, orderBy: { titles: "asc" } });
    return pages.map(({ id, slug, draft }) => ({
      title: localise(unpackContent(draft).title, actor.locale, ...workspace.locales),
      subtitle: `/${slug}`,
      path: `/pages/${id}`,
    }));
  },
};

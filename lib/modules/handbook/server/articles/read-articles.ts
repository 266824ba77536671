import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { handbookPermissions } from "../../manifest";
import { articleSchema, articleSummarySchema } from "../../schema";
import { findArticle, IN_ORDER, presentArticle } from "./article-rows";

// These show drafts, so they are for those who write. Everyone else reads through the handbook.
const permission = handbookPermissions.write;

export const listArticles = defineOperation({
  name: "handbook_articles.list",
  summary: "List the workspace's articles in reading order, drafts included.",
  permission,
  route: { method: "GET", path: "/handbook/articles" },
  input: listQuerySchema.pick({ page: true, per_page: true }),
  output: pageSchema(articleSummarySchema),
  async run({ db }, query) {
    const rows = await db.handbookArticle.findMany({ ...pageWindow(query), orderBy: IN_ORDER, omit: { body: true } });
    return toPage(
      rows.map((row) => presentArticle({ ...row, body: {} })),
      await db.handbookArticle.count(),
      query,
    );
  },
});

export const getArticle = defineOperation({
  name: "handbook_articles.get",
  summary: "Read an article as it was written.",
  permission,
  route: { method: "GET", path: "/handbook/articles/{id}" },
  input: byIdSchema,
  output: articleSchema,
  run: (context, { id }) => findArticle(context, id),
});

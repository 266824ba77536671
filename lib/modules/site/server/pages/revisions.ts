import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { byIdSchema, idSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { sitePermissions } from "../../manifest";
import {
  type PageContent,
  pageContentSchema,
  pageRevisionSchema,
  type RevisionAction,
  sitePageSchema,
} from "../../schema";
import { loadSite } from "../site";
import { presentPage, requirePage, unpackContent } from "./page-rows";
import { draftColumns, finishSave } from "./save-page";

const byRevisionSchema = byIdSchema.extend({ revision_id: idSchema });

async function revisionOf(
  { db }: Context,
  { id, revision_id }: z.output<typeof byRevisionSchema>,
): Promise<PageContent> {
  return unpackContent(found(await db.pageRevision.findFirst({ where: { id: revision_id, page_id: id } })).content);
}

export const listPageRevisions = defineOperation({
  name: "pages.revisions",
  summary: "List a page's saved versions, newest first.",
  permission: sitePermissions.read,
  route: { method: "GET", path: "/pages/{id}/revisions" },
  input: listQuerySchema.pick({ page: true, per_page: true }).extend(byIdSchema.shape),
  output: pageSchema(pageRevisionSchema),
  async run(context, { id, ...paging }) {
    const { pageRevision } = context.db;
    await requirePage(context, id);
    const where = { page_id: id };
    const rows = await pageRevision.findMany({ where, orderBy: { id: "desc" }, ...pageWindow(paging) });
    const revisions = rows.map((row) => {
      const { title, blocks } = unpackContent(row.content);
      return { ...row, action: row.action as RevisionAction, actor: row.actor_name, title, block_count: blocks.length };
    });
    return toPage(revisions, await pageRevision.count({ where }), paging);
  },
});

export const getPageRevision = defineOperation({
  name: "pages.revision",
  summary: "Get the title, blocks and SEO of one saved version.",
  permission: sitePermissions.read,
  route: { method: "GET", path: "/pages/{id}/revisions/{revision_id}" },
  input: byRevisionSchema,
  output: pageContentSchema,
  run: revisionOf,
});

export const restorePageRevision = defineOperation({
  name: "pages.restore",
  summary: "Make a saved version the page's draft. What is published does not change.",
  permission: sitePermissions.write,
  route: { method: "POST", path: "/pages/{id}/revisions/{revision_id}/restore" },
  input: byRevisionSchema,
  output: sitePageSchema,
  async run(context, input) {
    const before = await requirePage(context, input.id, { lock: true });
    const columns = draftColumns(context, await revisionOf(context, input));
    const data = { ...columns, version: before.version + 1, updated_at: new Date() };
    const saved = await context.db.page.update({ where: { id: input.id }, data });
    const site = await loadSite(context);
    return presentPage(site, await finishSave(context, site, { before, saved, restored: true }));
  },
});

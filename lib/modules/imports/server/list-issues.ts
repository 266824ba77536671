import { z } from "zod";
import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { can } from "@/lib/core/permissions";
import { idSchema } from "@/lib/core/schemas";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { findCollection, readRecords } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { importPermissions } from "../manifest";
import { ISSUE_KINDS, titledIssueSchema } from "../shared/report";
import { loadImport, presentIssue } from "./present-import";

async function titlesOf(context: Context, collectionId: string | null, ids: string[]): Promise<Map<string, string>> {
  const readable = collectionId && ids.length && can(context.actor, collectionPermissions.read);
  const collection = readable ? await findCollection(context, collectionId) : null;
  const records = collection ? await readRecords(context, collection.id, [...new Set(ids)], { privacy: "masked" }) : [];
  return new Map(records.map(({ id, title }) => [id, title]));
}

export const listImportIssues = defineOperation({
  name: "imports.list_issues",
  summary: "List an import's errors, warnings, people without a photo or unused photos, in row order.",
  permission: importPermissions.run,
  route: { method: "GET", path: "/imports/{id}/issues" },
  input: listQuerySchema
    .pick({ page: true, per_page: true })
    .extend({ id: idSchema, kind: z.enum(ISSUE_KINDS).optional() }),
  output: pageSchema(titledIssueSchema),
  async run(context, { id, kind, ...paging }) {
    const { db, actor } = context;
    const { collection_id } = await loadImport(context, id);
    const where = { import_id: id, kind: kind ?? { in: [...ISSUE_KINDS] } };
    const issues = await db.importIssue.findMany({ where, orderBy: { id: "asc" }, ...pageWindow(paging) });
    const titles = await titlesOf(
      context,
      collection_id,
      issues.flatMap(({ record_id }) => record_id ?? []),
    );
    const data = issues.map((issue) => ({
      ...presentIssue(issue, actor),
      record_title: titles.get(issue.record_id ?? "") ?? null,
    }));
    return toPage(data, await db.importIssue.count({ where }), paging);
  },
});

import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema, idSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { handbookPermissions } from "../../manifest";
import { articleChangeSchema, articleSchema, MAX_ARTICLES } from "../../schema";
import {
  acceptBody,
  findArticle,
  IN_ORDER,
  labelOf,
  lockArticles,
  presentArticle,
  type StoredArticle,
  toTexts,
} from "./article-rows";

const permission = handbookPermissions.write;

function audited({ title, section, screens, published }: StoredArticle): object {
  return { title, section, screens, published };
}

export const updateArticle = defineOperation({
  name: "handbook_articles.update",
  summary: "Change an article. A title or a body replaces the stored one in every language.",
  permission,
  route: { method: "PATCH", path: "/handbook/articles/{id}" },
  input: articleChangeSchema,
  output: articleSchema,
  prepare: async ({ workspace }, { body }) => (body === undefined ? undefined : acceptBody(body, workspace)),
  async run(context, { id, version, title, ...rest }, body) {
    const { db, actor, workspace } = context;
    await lockArticles(context);
    const before = await findArticle(context, id);
    if (version !== undefined && version !== before.version) {
      throw new AppError("conflict", msg("handbook.errors.stale", { name: before.updated_by }));
    }
    const stamp = { version: before.version + 1, updated_by: actor.name, updated_at: new Date() };
    const data = { ...rest, ...stamp, title: title && toTexts(title, workspace), body };
    const after = presentArticle(await db.handbookArticle.update({ where: { id }, data }));
    context.audit({ target_id: id, label: labelOf(after, workspace), before: audited(before), after: audited(after) });
    return after;
  },
});

export const deleteArticle = defineOperation({
  name: "handbook_articles.delete",
  summary: "Delete an article in all its languages.",
  permission,
  route: { method: "DELETE", path: "/handbook/articles/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    await lockArticles(context);
    context.audit({ target_id: id, label: labelOf(await findArticle(context, id), context.workspace) });
    return context.db.handbookArticle.delete({ where: { id } });
  },
});

const orderSchema = z.object({ ids: z.array(idSchema).max(MAX_ARTICLES) });

export const reorderArticles = defineOperation({
  name: "handbook_articles.reorder",
  summary: "Put the articles in order. Those that are not named follow, in the order that they had.",
  permission,
  route: { method: "PUT", path: "/handbook/article-order" },
  input: orderSchema,
  output: orderSchema,
  async run(context, { ids: wanted }) {
    const { db } = context;
    await lockArticles(context);
    const known = (await db.handbookArticle.findMany({ select: { id: true }, orderBy: IN_ORDER })).map(({ id }) => id);
    const ids = [...new Set([...wanted.filter((id) => known.includes(id)), ...known])];
    await db.$executeRaw`UPDATE handbook_articles SET position = array_position(${ids}::text[], id)`;
    return { ids };
  },
});

import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { defineOperation } from "@/lib/platform/operation";
import { handbookPermissions } from "../../manifest";
import { articleInputSchema, articleSchema, MAX_ARTICLES } from "../../schema";
import { acceptBody, labelOf, lockArticles, presentArticle, toTexts } from "./article-rows";

const MAX_SLUG_LENGTH = 60;

function freeSlug(title: string, taken: string[]): string {
  const words = title
    .normalize()
    .toLowerCase()
    .replace(/['’]/g, "")
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ["article"];
  const base = [...words.join("-")].slice(0, MAX_SLUG_LENGTH).join("").replace(/-$/, "").normalize();
  let slug = base;
  for (let number = 2; taken.includes(slug); number++) slug = `${base}-${number}`;
  return slug;
}

export const createArticle = defineOperation({
  name: "handbook_articles.create",
  summary: "Write a handbook article for the workspace's members. Its body is HTML.",
  permission: handbookPermissions.write,
  route: { method: "POST", path: "/handbook/articles", status: 201 },
  input: articleInputSchema,
  output: articleSchema,
  prepare: async ({ workspace }, { body = "" }) => acceptBody(body, workspace),
  async run(context, input, body) {
    const { db, actor, workspace } = context;
    await lockArticles(context);
    const others = await db.handbookArticle.findMany({ select: { slug: true, position: true } });
    if (others.length >= MAX_ARTICLES) {
      throw new AppError("invalid", msg("handbook.errors.too_many", { max: MAX_ARTICLES }));
    }
    const title = toTexts(input.title, workspace);
    const label = labelOf({ title }, workspace);
    const slug = freeSlug(
      label,
      others.map((other) => other.slug),
    );
    const position = Math.max(0, ...others.map((other) => other.position)) + 1;
    const row = await db.handbookArticle.create({
      data: { ...input, id: newId("art"), slug, title, body, position, updated_by: actor.name },
    });
    context.audit({ target_id: row.id, label });
    return presentArticle(row);
  },
});

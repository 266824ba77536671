import type { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { withoutStrays } from "@/lib/modules/blocks/schema";
import { sameValue } from "@/lib/modules/collections/schema";
import { authorise, type Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { sitePermissions } from "../../manifest";
import { pageUpdateSchema, publishInputSchema, sitePageSchema } from "../../schema";
import { loadSite } from "../site";
import { presentPage, requirePage, statusOf, unpackContent } from "./page-rows";
import { publishDue } from "./publish-due";
import { checkContent, draftColumns, finishSave } from "./save-page";
import { assertSlugFree, leaveRedirect } from "./slugs";

async function changePage(
  context: Context,
  { id, version, slug, title, blocks, seo, ...publishing }: z.output<typeof pageUpdateSchema>,
): Promise<z.input<typeof sitePageSchema>> {
  await publishDue(context);
  const before = await requirePage(context, id, { lock: true });
  const site = await loadSite(context);
  if (version !== undefined && version !== before.version) {
    const details = sitePageSchema.parse(presentPage(site, before));
    throw new AppError("conflict", msg("site.errors.newer"), { details });
  }
  const draft = unpackContent(before.draft);
  const given = {
    title: title ?? draft.title,
    blocks: blocks ?? withoutStrays(draft.blocks, site.set),
    seo: seo ?? draft.seo,
  };
  // A page can always be taken down, whatever state its draft is in.
  const needsCheck = blocks || seo || publishing.published || publishing.publish_at;
  const content = needsCheck ? await checkContent(context, site, given, draft) : { ...draft, title: given.title };

  const moves = slug !== undefined && slug !== before.slug;
  if (moves) {
    if (statusOf(before) !== "draft") authorise(context.actor, sitePermissions.publish);
    await assertSlugFree(context, slug);
    await leaveRedirect(context, before, slug);
  }
  const data = { slug, ...draftColumns(context, content), version: before.version + 1, updated_at: new Date() };
  const saved = moves || !sameValue(content, draft) ? await context.db.page.update({ where: { id }, data }) : before;
  const page = await finishSave(context, site, { before, saved }, publishing);
  return presentPage(moves ? await loadSite(context) : site, page);
}

export const updatePage = defineOperation({
  name: "pages.update",
  summary: "Change a page's draft. Visitors see it once it is published, but a new slug applies at once.",
  permission: sitePermissions.write,
  route: { method: "PATCH", path: "/pages/{id}" },
  input: pageUpdateSchema,
  output: sitePageSchema,
  run: changePage,
});

export const publishPage = defineOperation({
  name: "pages.publish",
  summary: "Publish a page's draft, now or at a later time.",
  permission: sitePermissions.publish,
  route: { method: "POST", path: "/pages/{id}/publish" },
  input: publishInputSchema,
  output: sitePageSchema,
  run: (context, { id, publish_at }) => changePage(context, publish_at ? { id, publish_at } : { id, published: true }),
});

export const unpublishPage = defineOperation({
  name: "pages.unpublish",
  summary: "Take a page off the website and cancel its schedule. The draft is kept.",
  permission: sitePermissions.publish,
  route: { method: "POST", path: "/pages/{id}/unpublish" },
  input: byIdSchema,
  output: sitePageSchema,
  run: (context, { id }) => changePage(context, { id, published: false }),
});

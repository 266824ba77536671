import { newId } from "@/lib/core/ids";
import { byIdSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import type { Page } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { randomToken } from "@/lib/platform/secrets";
import { sitePermissions } from "../../manifest";
import { type PageContent, pageInputSchema, sitePageSchema } from "../../schema";
import { loadSite } from "../site";
import { presentPage, requirePage, unpackContent } from "./page-rows";
import { checkContent, draftColumns, finishSave } from "./save-page";
import { assertSlugFree, freeSlug, slugForTitle } from "./slugs";

function insertPage(context: Context, slug: string, content: PageContent): Promise<Page> {
  const data = { id: newId("page"), slug, preview_token: randomToken(18), ...draftColumns(context, content) };
  return context.db.page.create({ data });
}

export const createPage = defineOperation({
  name: "pages.create",
  summary: "Create a page of the website: as a draft, published, or scheduled.",
  permission: sitePermissions.write,
  route: { method: "POST", path: "/pages", status: 201 },
  input: pageInputSchema,
  output: sitePageSchema,
  async run(context, { slug, title, blocks = [], seo = {}, ...publishing }) {
    const content = await checkContent(context, await loadSite(context), { title, blocks, seo });
    if (slug) await assertSlugFree(context, slug);
    const saved = await insertPage(context, slug ?? (await slugForTitle(context, title)), content);
    // Read again, since this page may now be the home page.
    const site = await loadSite(context);
    return presentPage(site, await finishSave(context, site, { saved }, publishing));
  },
});

export const duplicatePage = defineOperation({
  name: "pages.duplicate",
  summary: "Copy a page's draft to a new, unpublished page.",
  permission: sitePermissions.write,
  route: { method: "POST", path: "/pages/{id}/duplicate", status: 201 },
  input: byIdSchema,
  output: sitePageSchema,
  async run(context, { id }) {
    const [site, original] = [await loadSite(context), await requirePage(context, id)];
    const saved = await insertPage(context, await freeSlug(context, original.slug), unpackContent(original.draft));
    return presentPage(site, await finishSave(context, site, { saved }));
  },
});

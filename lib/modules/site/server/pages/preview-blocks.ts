import { z } from "zod";
import { can } from "@/lib/core/permissions";
import { blockSetNamed, checkBlocks } from "@/lib/modules/blocks/schema";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { defineOperation } from "@/lib/platform/operation";
import { sitePermissions } from "../../manifest";
import { previewInputSchema } from "../../schema";
import { renderDocument } from "../render/render-document";
import { NO_SLUG, Scene } from "../render/scene";
import { loadSite } from "../site";

export const previewBlocks = defineOperation({
  name: "pages.preview",
  summary: "Draw unsaved blocks as a page of the website. Whatever is unfinished or wrong is left out.",
  permission: sitePermissions.read,
  route: { method: "POST", path: "/pages/preview" },
  audited: false,
  input: previewInputSchema,
  output: z.object({ html: z.string() }),
  async run(context, { title, blocks: given, locale: wanted, set: name }) {
    const { workspace, actor } = context;
    const site = await loadSite(context);
    const [main = actor.locale] = workspace.locales;
    const locale = workspace.locales.find((each) => each === wanted) ?? main;
    const set = name ? blockSetNamed(name) : site.set;
    // Someone who may publish could show these records to everyone. Anyone else sees only what their role may read.
    const reader = can(actor, sitePermissions.publish) ? systemActor(workspace) : actor;
    // A shortcode reaches records that are not published.
    const records = can(actor, collectionPermissions.read);
    const place = { locale, base: `/w/${workspace.slug}`, slug: NO_SLUG, editing: true, records };
    const page = new Scene({ ...context, actor: { ...reader, locale } }, site, place);
    const { blocks } = checkBlocks(given, { set });
    return { html: await renderDocument(page, { title: page.text(title), blocks, set, seo: {} }) };
  },
});

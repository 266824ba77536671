import { z } from "zod";
import { type FieldProblems, invalidField } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { invalidFields } from "@/lib/core/validation";
import { blockSets } from "@/lib/modules/blocks/schema";
import { filesJudge } from "@/lib/modules/blocks/server";
import { setFileUses } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { Prisma } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { sitePermissions } from "../manifest";
import { siteSchema, type SiteSettings } from "../schema";
import { loadSite } from "./site";

const SETTINGS_FORMAT = 1;

async function existingPages({ db }: Context): Promise<Set<string | null>> {
  return new Set([null, ...(await db.page.findMany({ select: { id: true } })).map(({ id }) => id)]);
}

/** Without what points at pages that have since been deleted. */
async function presentSite(context: Context): Promise<z.input<typeof siteSchema>> {
  const { settings, url } = await loadSite(context);
  const pages = await existingPages(context);
  const kept = (id: string | null): string | null => (pages.has(id) ? id : null);
  return {
    ...settings,
    url,
    home_page_id: kept(settings.home_page_id),
    not_found_page_id: kept(settings.not_found_page_id),
    navigation: settings.navigation.filter(({ page_id }) => pages.has(page_id)),
    footer_links: settings.footer_links.filter(({ page_id }) => pages.has(page_id)),
  };
}

async function checkReferences(context: Context, given: Partial<SiteSettings>): Promise<void> {
  const names = blockSets.map(({ name }) => name);
  if (given.block_set !== undefined && !names.includes(given.block_set))
    throw invalidField("block_set", msg("core.validation.one_of", { options: names.join(", ") }));
  const problems: FieldProblems = {};
  const pages = await existingPages(context);
  const check = (path: string, id: string | null = null): void => {
    if (!pages.has(id)) problems[path] = [msg("site.errors.page_not_found")];
  };
  check("home_page_id", given.home_page_id);
  check("not_found_page_id", given.not_found_page_id);
  for (const menu of ["navigation", "footer_links"] as const)
    given[menu]?.forEach(({ page_id }, index) => check(`${menu}.${index}.page_id`, page_id));
  const logo = given.logo_id && ({ id: given.logo_id, kind: "image", path: "logo_id" } as const);
  const refusal = logo && (await filesJudge(context, [logo]))(logo);
  if (refusal) problems.logo_id = [refusal];
  if (Object.keys(problems).length) throw invalidFields(problems, context.actor.locale);
}

export const getSite = defineOperation({
  name: "site.get",
  summary: "Get the website's address and settings.",
  permission: sitePermissions.read,
  route: { method: "GET", path: "/site" },
  input: z.object({}),
  output: siteSchema,
  run: presentSite,
});

export const updateSite = defineOperation({
  name: "site.update",
  summary: "Change the website's name, look, menus or business details. What is left out stays as it is.",
  permission: sitePermissions.manage,
  route: { method: "PATCH", path: "/site" },
  // `url` is only read, and may come back with the rest.
  input: siteSchema.partial().strict(),
  output: siteSchema,
  async run(context, { url: _url, ...input }) {
    const { db, workspace, actor } = context;
    const given = Object.fromEntries(Object.entries(input).filter(([, value]) => value !== undefined));
    await checkReferences(context, given);
    const changes = JSON.stringify({ ...(given as Prisma.InputJsonObject), format: SETTINGS_FORMAT });
    await db.$executeRaw`
      INSERT INTO site_settings (settings) VALUES (${changes}::jsonb)
      ON CONFLICT (workspace_id) DO UPDATE SET settings = site_settings.settings || excluded.settings`;
    if (input.logo_id !== undefined) {
      const owner_id = `site_${workspace.id}`;
      const use = { owner_type: "site", owner_id, slot: "logo", path: "/settings/site" };
      const label = translate(msg("site.label"), actor.locale);
      await setFileUses(context, [owner_id], input.logo_id ? [{ ...use, label, file_id: input.logo_id }] : []);
    }
    context.audit({ after: { changed: Object.keys(given) } });
    return presentSite(context);
  },
});

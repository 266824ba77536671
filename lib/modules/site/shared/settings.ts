import { z } from "zod";
import { isSafeLink } from "@/lib/core/html";
import { localise, localisedSchema } from "@/lib/core/localised";
import { idSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { businessSchema } from "@/lib/modules/seo/schema";

export const HEADING_FONTS = ["serif", "sans"] as const;
export const MAX_MENU_LINKS = 12;

/** To a page, which names it unless it has a label, or to an address. */
const menuLinkSchema = z
  .object({
    label: localisedSchema(z.string().trim().max(60)).default(""),
    page_id: idSchema.nullable().default(null),
    url: z.string().trim().max(2000).default(""),
  })
  .superRefine(({ label, page_id, url }, context) => {
    if (page_id) return;
    const refuse = (path: string, key: Parameters<typeof problem>[0]): void =>
      context.addIssue({ code: "custom", path: [path], ...problem(key) });
    if (!localise(label)) refuse("label", "core.validation.required");
    if (!url) refuse("url", "core.validation.required");
    else if (!isSafeLink(url)) refuse("url", "blocks.errors.link");
  });

const menuSchema = z.array(menuLinkSchema).max(MAX_MENU_LINKS);

export const siteSettingsSchema = z.object({
  /** Blank, like a null logo, leaves it to the workspace's own. */
  name: localisedSchema(z.string().trim().max(100)),
  logo_id: idSchema.nullable(),
  /** False for a logo that spells the name itself. */
  show_name: z.boolean(),
  accent: z
    .string()
    .trim()
    .refine((text) => /^#[\da-f]{6}$/i.test(text), problem("site.errors.accent")),
  heading_font: z.enum(HEADING_FONTS),
  home_page_id: idSchema.nullable(),
  not_found_page_id: idSchema.nullable(),
  navigation: menuSchema,
  footer_text: localisedSchema(z.string().trim().max(500)),
  footer_links: menuSchema,
  /** False asks search engines to leave the whole site alone. */
  indexable: z.boolean(),
  block_set: z.string().max(64),
  business: businessSchema,
});

export const siteSchema = siteSettingsSchema.extend({ url: z.string() });

export type MenuLink = z.output<typeof menuLinkSchema>;
export type SiteSettings = z.output<typeof siteSettingsSchema>;
export type SiteSettingsInput = z.input<typeof siteSettingsSchema>;
export type SiteInfo = z.output<typeof siteSchema>;

export const DEFAULT_SITE_SETTINGS: SiteSettings = {
  name: "",
  logo_id: null,
  show_name: true,
  accent: "#1f5c99",
  heading_font: "serif",
  home_page_id: null,
  not_found_page_id: null,
  navigation: [],
  footer_text: "",
  footer_links: [],
  indexable: true,
  block_set: "all",
  business: businessSchema.parse({}),
};

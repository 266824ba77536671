import { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { ACCESS } from "@/lib/core/permissions";
import { defineOperation } from "@/lib/platform/operation";
import { type Contents, contentsSchema, handbookPageSchema, readerSchema } from "../schema";
import { placeLinks } from "./render";
import { pageFor, shareScreens } from "./screens";
import { isIn, linkTo, shelve, trailOf } from "./shelf";
import { loadLibraries } from "./sources";

export const getContents = defineOperation({
  name: "handbook.contents",
  summary: "List the handbook's sections and pages in one language.",
  permission: ACCESS,
  route: { method: "GET", path: "/handbook" },
  input: readerSchema,
  output: contentsSchema,
  async run(context, { locale = context.actor.locale }) {
    const libraries = await loadLibraries(context);
    const sections = new Map<string, Contents["sections"][number]>();
    for (const { doc, library } of shelve(libraries, locale)) {
      const key = doc.section;
      const icon = library.sections.find((section) => section.key === key)?.icon ?? "folder";
      if (!sections.has(key)) sections.set(key, { key, icon, trail: trailOf(library, doc, locale), pages: [] });
      sections.get(key)?.pages.push(linkTo(doc));
    }
    const locales = new Set(libraries.flatMap(({ docs }) => docs.map((doc) => doc.locale)));
    return { locale, locales: [...locales].sort(), sections: [...sections.values()] };
  },
});

export const getHandbookPage = defineOperation({
  name: "handbook.read",
  summary: "Read a page of the handbook, in the default language if it has not been translated.",
  permission: ACCESS,
  route: { method: "GET", path: "/handbook/page" },
  input: readerSchema.extend({ path: z.string().max(500) }),
  output: handbookPageSchema,
  async run(context, { path, locale = context.actor.locale }) {
    const shelf = shelve(await loadLibraries(context), locale);
    const index = shelf.findIndex(({ doc }) => doc.path === path.normalize());
    const page = found(shelf[index], msg("handbook.errors.no_page"));
    const { doc, library } = page;
    const [previous, next] = [shelf[index - 1], shelf[index + 1]].map((other) => other && linkTo(other.doc));
    const related = shelf.filter((other) => other.library !== library && shareScreens(page, other));
    return {
      ...linkTo(doc),
      translated: isIn(doc, locale),
      section: doc.section,
      trail: trailOf(library, doc, locale),
      html: placeLinks(doc.html, context.workspace.slug, locale === context.actor.locale ? "" : `?lang=${locale}`),
      headings: doc.passages.flatMap(({ heading }) => heading ?? []),
      previous: previous ?? null,
      next: next ?? null,
      related: related.map((other) => linkTo(other.doc)),
      article_id: doc.article_id ?? null,
    };
  },
});

export const findHelp = defineOperation({
  name: "handbook.help",
  summary: "Find the handbook's page about a screen of the admin. A workspace's own article comes first.",
  permission: ACCESS,
  route: { method: "GET", path: "/handbook/help" },
  input: z.object({ screen: z.string().max(2000) }),
  output: z.object({ path: z.string() }),
  async run(context, { screen }) {
    const libraries = await loadLibraries(context);
    const [page] = libraries.flatMap((library) => pageFor(shelve([library], context.actor.locale), screen) ?? []);
    return { path: page ? page.doc.path + page.anchor : "/handbook" };
  },
});

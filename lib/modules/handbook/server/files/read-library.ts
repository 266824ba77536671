import { join, posix } from "node:path";
import picomatch from "picomatch";
import { z } from "zod";
import { localeSchema, localisedSchema, type LocalisedText } from "@/lib/core/localised";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import { screenSchema } from "../../schema";
import type { Doc, Library, Section } from "../source";
import { findImage } from "./images";
import { renderMarkdown } from "./markdown";
import { compareFiles, keyOf, pathOf, titleFrom } from "./names";
import { readText, readYaml, splitFrontMatter } from "./read-text";

const CONFIG = "_config.yml";
const SECTION = "_section.yml";
/** Paths that the handbook's own screens and a workspace's articles have. */
const RESERVED = /^\/handbook\/(articles|help|workspace)(\/|$)/;

const sectionSchema = z.object({ title: localisedSchema(z.string()).optional(), icon: z.string().optional() });
const configSchema = z.object({
  sections: z.record(z.string(), sectionSchema).default({}),
  hidden: z.array(z.string().min(1)).default([]),
});
const frontMatterSchema = z.object({
  title: z.string().trim().optional(),
  icon: z.string().optional(),
  screens: z.array(screenSchema).default([]),
});

export interface FileLibrary extends Library {
  docs: (Doc & { file: string })[];
  /** The files that its pages show. No other is served. */
  images: string[];
  /** One line for each thing that could not be read. */
  problems: string[];
}

interface Entry {
  /** Below the root, and below its language's folder. */
  file: string;
  name: string;
  locale: string;
}

function byLocale(text: LocalisedText | undefined, locale: string): Record<string, string> {
  return typeof text === "string" ? { [locale]: text } : (text ?? {});
}

function foldersOf(name: string): string[] {
  const folders = name.split("/").slice(0, -1);
  return folders.map((_, index) => folders.slice(0, index + 1).join("/"));
}

/** The default language's numbers set the order, whatever a translation's files are numbered. */
function inReadingOrder(pages: Entry[]): Entry[] {
  const names = new Map<string, string>();
  for (const { name } of pages.filter(({ locale }) => locale === DEFAULT_LOCALE).concat(pages)) {
    for (const part of [...foldersOf(name), name]) {
      if (!names.has(keyOf(part))) names.set(keyOf(part), posix.basename(part));
    }
  }
  const placeOf = ({ name }: Entry): string =>
    [...foldersOf(name), name].map((part) => names.get(keyOf(part))).join("/");
  return pages.toSorted((a, b) => compareFiles(placeOf(a), placeOf(b)));
}

/** Reads the listed files below `root`. A file with a fault is noted in `problems`, and never stops the rest. */
export async function readLibrary(root: string, files: string[]): Promise<FileLibrary> {
  const problems: string[] = [];
  async function attempt<T>(file: string, read: () => Promise<T> | T): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      problems.push(`${file}: ${(error as Error).message.split("\n")[0]?.replace(/:$/, "")}`);
      return undefined;
    }
  }
  const settings = <S extends z.ZodType>(file: string, schema: S): Promise<z.output<S> | undefined> =>
    attempt(file, async () => readYaml(schema, await readText(join(root, file))));

  const config = files.includes(CONFIG) ? await settings(CONFIG, configSchema) : configSchema.parse({});
  // Without the patterns there is no telling which pages are meant to be seen.
  if (!config) return { locale: DEFAULT_LOCALE, sections: [], docs: [], images: [], problems };
  const matches = picomatch(config.hidden);
  const isHidden = (name: string): boolean =>
    [...foldersOf(name), name].some((part) => /(^|\/)_/.test(part) || matches(part) || matches(keyOf(part)));

  const entries = files.flatMap((file): Entry[] => {
    const [locale = "", ...rest] = file.split("/");
    return rest.length && localeSchema.safeParse(locale).success ? [{ file, locale, name: rest.join("/") }] : [];
  });
  const pages = inReadingOrder(entries.filter(({ name }) => /\.md$/i.test(name) && !isHidden(name)));

  const docs: FileLibrary["docs"] = [];
  const images = new Set<string>();
  function imageAt(page: Entry, src: string): string | undefined {
    const image = findImage(files, page, src);
    if (image) images.add(image);
    else problems.push(`${page.file}: There is no image ${src} in the handbook's folder, or at an https:// address.`);
    return image;
  }
  for (const entry of pages) {
    const { file, name, locale } = entry;
    await attempt(file, async () => {
      const path = pathOf(name);
      if (RESERVED.test(path)) throw new Error(`The path ${path} is reserved. Rename it.`);
      const twin = docs.find((doc) => doc.path === path && doc.locale === locale);
      if (twin) throw new Error(`It has the same path as ${twin.file}. Rename one.`);
      const { yaml, body } = splitFrontMatter(await readText(join(root, file)));
      const { title, icon, screens = [] } = (await attempt(file, () => readYaml(frontMatterSchema, yaml))) ?? {};
      const page = renderMarkdown(body, name, (src) => imageAt(entry, src));
      const place = { file, path, locale, section: keyOf(posix.dirname(name)) };
      docs.push({ ...page, ...place, title: title || page.title || titleFrom(name), icon, screens });
    });
  }

  const sections: Section[] = [];
  for (const [key, folder] of new Map(pages.flatMap(({ name }) => foldersOf(name)).map((it) => [keyOf(it), it]))) {
    const given = Object.hasOwn(config.sections, key) ? config.sections[key] : undefined;
    let title = { [DEFAULT_LOCALE]: titleFrom(folder), ...byLocale(given?.title, DEFAULT_LOCALE) };
    let icon = given?.icon;
    for (const { file, locale } of entries.filter(({ name }) => keyOf(name) === `${key}/${SECTION}`)) {
      const own = await settings(file, sectionSchema);
      title = { ...title, ...byLocale(own?.title, locale) };
      icon = locale === DEFAULT_LOCALE ? (own?.icon ?? icon) : (icon ?? own?.icon);
    }
    sections.push({ key, title, icon });
  }
  return { locale: DEFAULT_LOCALE, sections, docs, images: [...images], problems };
}

import { decodePath } from "./markdown";
import type { FileLibrary } from "./read-library";

/** A line for each link between pages, and each heading in `screens`, that leads nowhere. */
export function deadLinks({ docs, locale: fallback }: FileLibrary): string[] {
  return docs.flatMap((doc) => {
    const anchors = doc.screens.flatMap((screen) => /#.*/.exec(screen) ?? []);
    const dead = [...doc.links, ...anchors].map(decodePath).filter((link) => {
      const [path, anchor] = link.split("#");
      if (path && !/^\/handbook\/(?!articles(\/|$))/.test(path)) return false;
      const versions = path ? docs.filter((other) => other.path === path) : [doc];
      const [target] = [doc.locale, fallback].flatMap((locale) => versions.filter((other) => other.locale === locale));
      return !target || Boolean(anchor && !target.html.includes(` id="${anchor}"`));
    });
    return dead.map((link) => `${doc.file}: The link to ${link} leads nowhere.`);
  });
}

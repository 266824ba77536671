import { posix } from "node:path";
import { DEFAULT_LOCALE } from "@/lib/core/messages";

const TYPES = new Map([
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".webp", "image/webp"],
  [".avif", "image/avif"],
  [".svg", "image/svg+xml"],
]);

export function imageType(file: string): string | undefined {
  return TYPES.get(posix.extname(file).toLowerCase());
}

/**
 * The listed file that a page's image names: beside the page, or else beside the page that it translates.
 * `/` is the handbook's own folder. `name` is the page's, below its language's folder.
 */
export function findImage(files: string[], page: { locale: string; name: string }, src: string): string | undefined {
  const wanted = src.startsWith("/")
    ? [posix.normalize(src).slice(1)]
    : [page.locale, DEFAULT_LOCALE].map((locale) => posix.join(locale, posix.dirname(page.name), src));
  const matches = wanted.flatMap((path) => files.filter((file) => file.normalize() === path.normalize()));
  return matches.find(imageType);
}

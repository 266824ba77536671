import { localise, type LocalisedText } from "@/lib/core/localised";
import { type Catalogue, type MessageValues, msg, translate } from "@/lib/core/messages";
import { fileUrl } from "@/lib/modules/files/schema";
import { type Rendition, renditionTag, type StoredFile } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { isReserved } from "../../schema";
import { pathTo, type Site } from "../site";
import { Policy } from "./policy";

export const IMAGES_PATH = "/_site/images/";
/** No page can have this slug, so it leads to the "not found" page, which holds what every page's frame holds. */
export const NO_SLUG = "_";

export interface Place {
  locale: string;
  /** The site's path on the visitor's host. */
  base: string;
  host?: string;
  /** Empty for the home page. */
  slug: string;
  /** From `?page=`. */
  pageNumber?: number;
  /** The editor's preview, whose pictures come through the admin, since nothing public uses them yet. */
  editing?: boolean;
  /** False when shortcodes must show no records. */
  records?: boolean;
}

export interface ShownImage {
  file: StoredFile;
  rendition: Rendition;
}

/** One rendering of one page: what a view may ask of it, and what the views have asked for so far. */
export class Scene {
  readonly policy = new Policy();
  /** By name. A public image is served only while the page named in its address lists it here. */
  readonly images = new Map<string, ShownImage>();
  readonly enhancements = new Set<"script" | "lightbox">();
  readonly locale: string;
  expires = Infinity;
  /** The page of a list that is being shown, and the last that any list here has. */
  shownPage = 1;
  lastPage = 1;

  constructor(
    readonly context: Context,
    readonly site: Site,
    readonly place: Place,
  ) {
    this.locale = place.locale;
  }

  t(key: keyof Catalogue["site"]["visitor"], values?: MessageValues): string {
    return translate(msg(`site.visitor.${key}`, values), this.locale);
  }

  text(text: LocalisedText | null | undefined): string {
    return localise(text, this.locale, ...this.site.workspace.locales);
  }

  /** For what depends on the clock. Any write to the workspace renews the page anyway. */
  expireAt(time: Date | null): void {
    if (time) this.expires = Math.min(this.expires, time.getTime());
  }

  hrefTo(slug: string, locale = this.locale): string {
    return this.place.base + pathTo(this.site.workspace, slug, locale) || "/";
  }

  /** A link as an editor typed it: `/about` is that page of this site, in the visitor's language. */
  href(address: string): string {
    const [, bare] = /^([^:/?#]+)(?:[/?#]|$)/.exec(address) ?? [];
    if (bare?.startsWith(".")) return address;
    if (bare?.includes("@")) return `mailto:${address}`;
    if (bare) return bare.includes(".") ? `https://${address}` : this.href(`/${address}`);
    const [, first = ""] = /^\/(?![/\\])([^/?#]*)/.exec(address) ?? [null, "w"];
    if (first === "w" || first === "c") return address;
    const { locales } = this.site.workspace;
    const isExact = isReserved(first) || locales.includes(first) || /^_|\./.test(first);
    const root = isExact ? this.place.base : this.hrefTo("").replace(/\/$/, "");
    return (root && !first ? root + address.slice(1) : root + address) || "/";
  }

  private imagePath(file: StoredFile, rendition: Rendition, on: string): string {
    const name = `${file.id}-${renditionTag(file, rendition)}.${rendition.format.replace("jpeg", "jpg")}`;
    if (!file.audience) this.images.set(name, { file, rendition });
    return `${IMAGES_PATH}${name}?on=${on}`;
  }

  private here(): string {
    const { slug, pageNumber = 1 } = this.place;
    return (pathTo(this.site.workspace, slug, this.locale) || "/") + (pageNumber > 1 ? `&page=${pageNumber}` : "");
  }

  /** `everywhere` is for the frame's images, which keep one address on every page. */
  imageUrl(file: StoredFile, rendition: Rendition, { everywhere = false } = {}): string {
    const { editing, base } = this.place;
    if (editing) return fileUrl(this.site.workspace.slug, file.id, rendition.width > 1200 ? "large" : "medium");
    return base + this.imagePath(file, rendition, everywhere ? `/${NO_SLUG}` : this.here());
  }

  /** In full, for search engines and share cards. */
  absoluteImageUrl(file: StoredFile, rendition: Rendition): string {
    return this.site.url + this.imagePath(file, rendition, this.here());
  }
}

import { localise, type LocalisedText } from "@/lib/core/localised";
import { type Catalogue, type MessageValues, msg, translate } from "@/lib/core/messages";
import type { Video } from "@/lib/modules/blocks/schema";
import { fileUrl } from "@/lib/modules/files/schema";
import { type Rendition, renditionTag, type StoredFile } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { type Dependence, DEPENDENCES } from "@/lib/platform/directory/sites";
import { isReserved } from "../../schema";
import { pathTo, type Site } from "../site";
import { Policy } from "./policy";

export const IMAGES_PATH = "/_site/images/";
export const VIDEOS_PATH = "/_site/videos/";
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

export interface ShownFile {
  file: StoredFile;
  /** Of an image. */
  rendition?: Rendition;
}

/** One rendering of one page: what a view may ask of it, and what the views have asked for so far. */
export class Scene {
  readonly policy = new Policy();
  /** By path. A file is served only while the page named in its address lists it here. */
  readonly files = new Map<string, ShownFile>();
  readonly enhancements = new Set<"script" | "lightbox">();
  readonly locale: string;
  expires = Infinity;
  /** Which writes make the page be drawn again. */
  dependsOn: Dependence = "pages";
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

  dependOn(what: Dependence): void {
    if (DEPENDENCES.indexOf(what) > DEPENDENCES.indexOf(this.dependsOn)) this.dependsOn = what;
  }

  /** For what depends on the clock. */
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
    if (!file.audience) this.files.set(IMAGES_PATH + name, { file, rendition });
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

  /** A video of the library. Its `page` is its address in full, for search engines. */
  videoOf(file: StoredFile): Video {
    const { editing, base } = this.place;
    const path = `${VIDEOS_PATH}${file.id}.${file.type === "video/webm" ? "webm" : "mp4"}`;
    this.files.set(path, { file });
    const address = `${path}?on=${this.here()}`;
    const src = editing ? fileUrl(this.site.workspace.slug, file.id) : base + address;
    return { provider: "file", src, page: this.site.url + address };
  }

  /** In full, for search engines and share cards. */
  absoluteImageUrl(file: StoredFile, rendition: Rendition): string {
    return this.site.url + this.imagePath(file, rendition, this.here());
  }
}

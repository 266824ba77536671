import type { Rendition, StoredFile } from "@/lib/modules/files/server";
import type { Business, Seo } from "../schema";

export interface NamedLink {
  name: string;
  url: string;
}

export interface Alternate {
  locale: string;
  url: string;
}

export interface Faq {
  question: string;
  answer: string;
  /** Whether the answer is rich text. */
  html?: boolean;
}

export interface Video {
  name?: string;
  description?: string;
  embed_url?: string;
  content_url?: string;
  thumbnail_url?: string;
}

export interface List {
  name?: string;
  items: { name: string; url?: string; image?: string }[];
}

/** What a page's published blocks hold. */
export interface PageContent {
  /** Rich text as it was typed, in the page's order. */
  texts?: string[];
  images?: string[];
  hero_image_id?: string | null;
  faqs?: Faq[];
  videos?: Video[];
  lists?: List[];
}

/** A page or a record as it is being shown, in one language. Every address is absolute. */
export interface SeoPage {
  site: { name: string; url: string; logo?: string; business?: Business };
  url: string;
  locale: string;
  /** The page in each of its languages, this one included. */
  alternates?: Alternate[];
  title: string;
  seo?: Seo;
  published_at?: Date | string | null;
  updated_at?: Date | string | null;
  /** From the home page down to this one. */
  breadcrumbs?: NamedLink[];
  /** For previews and error pages, whatever their settings say. */
  noindex?: boolean;
  content?: PageContent;
  /** Where a visitor can fetch a library image at that size. */
  imageUrl(file: StoredFile, rendition: Rendition): string;
}

import type { LocalisedText } from "@/lib/core/localised";
import type { Context } from "@/lib/platform/context";
import type { Heading } from "../schema";

/** The words under one heading, or before the first. */
export interface Passage {
  heading?: Heading;
  text: string;
}

export interface Rendered {
  /** Sanitised. Links within the admin wait for `placeLinks`. */
  html: string;
  passages: Passage[];
  /** The admin paths that it links to. */
  links: string[];
}

/** One page in one language. */
export interface Doc extends Rendered {
  /** Below `/admin/{workspace}`, and the same in every language. */
  path: string;
  locale: string;
  /** A section's key, or "" for none. */
  section: string;
  title: string;
  icon?: string;
  screens: string[];
  article_id?: string;
}

export interface Section {
  /** It begins with its parent's key and a slash. */
  key: string;
  title: LocalisedText;
  icon?: string;
}

export interface Library {
  /** The language shown where a translation is missing. */
  locale: string;
  sections: Section[];
  /** In reading order. */
  docs: Doc[];
}

/** Where pages come from. */
export interface DocSource {
  /** Gives the same object for as long as nothing has changed, since the search index is kept with it. */
  load(context: Context): Promise<Library>;
}

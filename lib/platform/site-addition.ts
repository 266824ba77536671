import type { Context } from "./context";

/** Markup for the end of every public page. It is cached, so it must be the same for every visitor. */
export interface SiteAddition {
  html: string;
  /** The text of each inline script in `html`, which the page's policy then allows by hash. */
  inline_scripts?: string[];
  /** Sources to add to the page's content security policy. */
  script_src?: string[];
  style_src?: string[];
  font_src?: string[];
  connect_src?: string[];
  img_src?: string[];
  frame_src?: string[];
}

/** `host` is the one that the page is served on: the admin's, the public one, or the site's own. It must write nothing. */
export type SiteAdder = (context: Context, page: { host?: string; locale: string }) => Promise<SiteAddition | null>;

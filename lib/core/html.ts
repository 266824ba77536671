import { z } from "zod";
import { problem } from "./validation";

export const LINK_PROTOCOLS = ["http", "https", "mailto", "tel"];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** For an element's text, or an attribute's value in quotes. It serves XML too. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
}

/** JSON for the inside of a `<script>`, where no value can end the element or open a comment. */
export function jsonForScript(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Whether an address is relative or has one of the protocols, read as a browser reads it: `java\tscript:` is not. */
export function isSafeLink(address: string, protocols: string[] = LINK_PROTOCOLS): boolean {
  // A relative address takes the first protocol from here.
  const base = `${protocols[0]}://relative.invalid`;

  return URL.canParse(address, base) && protocols.includes(new URL(address, base).protocol.slice(0, -1));
}

/** Where a tenant's link may lead: a path, an anchor, the web, an email address or a telephone. */
export const linkSchema = z
  .string()
  .trim()
  .min(1)
  .max(2000)
  .refine((address) => isSafeLink(address), problem("shortcodes.html.unsafe_link"));

import ipaddr from "ipaddr.js";
import { z } from "zod";

function isLoopback(hostname: string): boolean {
  const literal = hostname.replace(/^\[|\]$/g, "");
  return ipaddr.isValid(literal) ? ipaddr.process(literal).range() === "loopback" : hostname === "localhost";
}

/** HTTPS, or plain HTTP that never leaves the machine. */
export function isSecureUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, hostname, username, password } = new URL(text);
  return !username && !password && (protocol === "https:" || (protocol === "http:" && isLoopback(hostname)));
}

/** For a setting that names a service which is trusted with secrets or with running script. */
export const secureUrlSetting = z
  .string()
  .trim()
  .refine(isSecureUrl, { error: "must be an https URL (or http on loopback) with no password in it", abort: true });

/** The same, for a URL that paths are added to. */
export const baseUrlSetting = secureUrlSetting
  .refine((text) => !/[?#]/.test(text), "must have no query or fragment")
  .transform((text) => new URL(text).href.replace(/\/+$/, ""));

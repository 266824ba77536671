import { unescape } from "node:querystring";
import { invalidField, isAppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { checkOutboundUrl } from "@/lib/platform/outbound";
import { decrypt, encrypt } from "@/lib/platform/secrets";
import type { Auth, AuthInput } from "../../schema";
import type { StoredSource } from "../stored-source";
import { hideParameters, maskedIn, maskRepeated, revealParameters } from "./hidden-parameters";

/** Where a source is, and how to be let in. The secrets are encrypted. */
export interface Address {
  url: string;
  auth: Auth;
  secret: string | null;
  url_secrets: string | null;
}

export function addressOf({ url, secret, url_secrets, definition }: StoredSource): Address {
  return { url, auth: definition.auth, secret, url_secrets };
}

/** Sets or removes one parameter and leaves the others spelled as they were, which signed addresses need. */
export function withParameter(url: URL, name: string, value?: string): URL {
  const kept = url.search
    .slice(1)
    .split("&")
    .filter((pair) => pair && !new URLSearchParams(pair).has(name));
  const added = value === undefined ? [] : [`${encodeURIComponent(name)}=${encodeURIComponent(value.toWellFormed())}`];
  const changed = new URL(url);
  changed.search = [...kept, ...added].join("&");
  return changed;
}

function secretIn(auth: AuthInput): string | undefined {
  if (auth.type === "none") return undefined;
  if (auth.type === "bearer") return auth.token?.replace(/^bearer\s+/i, "");
  if (auth.type !== "basic") return auth.value;
  return auth.username || auth.password ? `${auth.username ?? ""}:${auth.password ?? ""}` : undefined;
}

function checkedUrl(text: string): URL {
  try {
    return checkOutboundUrl(text);
  } catch (error) {
    throw isAppError(error) ? invalidField("url", error.reason) : error;
  }
}

/** The address with the stored value of each mask that it still has, unless it has moved to another origin. */
function unmasked(url: URL, stored?: Address): URL {
  const isHome = stored && new URL(stored.url).origin === url.origin;
  const whole = isHome && maskedIn(url) ? revealParameters(url, stored.url_secrets) : url;
  const name = maskedIn(whole);
  if (name) throw invalidField("url", msg("sources.errors.masked", { name }));
  return whole;
}

/** Names that can mean nothing else. `key` or `token` may be a cursor, and so is only hidden. */
const KEY_PARAMETER = /^(api|access|auth)[_-]?(key|token)$/i;

/** Credentials that were pasted as part of the address. */
function authInUrl({ username, password, searchParams }: URL, wanted: Auth | undefined): AuthInput | undefined {
  if (username || password) return { type: "basic", username: unescape(username), password: unescape(password) };
  const [name] = [...searchParams].find(([each, value]) => KEY_PARAMETER.test(each) && value) ?? [];
  return name && (!wanted || wanted.type === "none") ? { type: "query", name } : undefined;
}

/** The address to store. A stored secret is kept only for the origin and the kind of sign-in that it was given for. */
export function acceptAddress(text: string, given: AuthInput | undefined, stored?: Address): Address {
  let url = unmasked(checkedUrl(text), stored);
  const input = !given || given.type === "none" ? (authInUrl(url, given ?? stored?.auth) ?? given) : given;
  [url.username, url.password, url.hash] = ["", "", ""];

  const auth: Auth = input
    ? { type: input.type, ...("name" in input && { name: input.name }) }
    : (stored?.auth ?? { type: "none" });
  let secret = input && secretIn(input);
  if (auth.type === "query" && auth.name) {
    secret ||= url.searchParams.get(auth.name) ?? undefined;
    url = withParameter(url, auth.name);
  }
  const place = { ...hideParameters(url, stored?.url_secrets ?? null), auth };
  if (auth.type === "none") return { ...place, secret: null };
  if (secret) return { ...place, secret: encrypt(secret) };

  const part = { bearer: "token", basic: "username", header: "value", query: "value" }[auth.type];
  if (!stored?.secret || stored.auth.type !== auth.type)
    throw invalidField(`auth.${part}`, msg("sources.errors.no_secret"));
  if (new URL(stored.url).origin !== url.origin) throw invalidField(`auth.${part}`, msg("sources.errors.other_origin"));
  return { ...place, secret: stored.secret };
}

/** The request for a page. Credentials go to the source's own origin and to no other. */
export function signRequest(
  { url: home, auth, secret, url_secrets }: Address,
  page: URL,
): { url: URL; headers: Record<string, string> } {
  if (page.origin !== new URL(home).origin) return { url: page, headers: {} };
  const url = revealParameters(page, url_secrets, true);
  if (!secret) return { url, headers: {} };
  const text = decrypt(secret);
  const name = auth.name ?? "";
  if (auth.type === "query") return { url: withParameter(url, name, text), headers: {} };
  if (auth.type === "header") return { url, headers: { [name.toLowerCase()]: text } };
  const authorization = auth.type === "basic" ? `Basic ${Buffer.from(text).toString("base64")}` : `Bearer ${text}`;
  return { url, headers: { authorization } };
}

/** A next link often repeats the query, key and all. That must be neither stored nor passed on. */
export function withoutCredentials({ url: home, auth, url_secrets }: Address, link: URL): URL {
  const url = maskRepeated(link, url_secrets, link.origin === new URL(home).origin);
  const bare = auth.type === "query" && auth.name ? withParameter(url, auth.name) : new URL(url);
  [bare.username, bare.password, bare.hash] = ["", "", ""];
  return bare;
}

import { unescape } from "node:querystring";
import { invalidField, isAppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { checkOutboundUrl } from "@/lib/platform/outbound";
import { decrypt, encrypt } from "@/lib/platform/secrets";
import type { Auth, AuthInput } from "../../schema";
import type { StoredSource } from "../stored-source";

/** Where a source is, and how to be let in. The secret is encrypted. */
export interface Address {
  url: string;
  auth: Auth;
  secret: string | null;
}

export function addressOf({ url, secret, definition }: StoredSource): Address {
  return { url, auth: definition.auth, secret };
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

/** Names that can mean nothing else, unlike `key` or `token`, which may be a cursor. */
const KEY_PARAMETER = /^(api|access|auth)[_-]?(key|token)$/i;

/** Credentials that were pasted as part of the address, where they would be stored and shown in the clear. */
function authInUrl({ username, password, searchParams }: URL, wanted: Auth | undefined): AuthInput | undefined {
  if (username || password) return { type: "basic", username: unescape(username), password: unescape(password) };
  const [name] = [...searchParams].find(([each, value]) => KEY_PARAMETER.test(each) && value) ?? [];
  return name && (!wanted || wanted.type === "none") ? { type: "query", name } : undefined;
}

/** The address to store. A stored secret is kept only for the origin and the kind of sign-in that it was given for. */
export function acceptAddress(text: string, given: AuthInput | undefined, stored?: Address): Address {
  let url = checkedUrl(text);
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
  if (auth.type === "none") return { url: url.href, auth, secret: null };
  if (secret) return { url: url.href, auth, secret: encrypt(secret) };

  const part = { bearer: "token", basic: "username", header: "value", query: "value" }[auth.type];
  if (!stored?.secret || stored.auth.type !== auth.type)
    throw invalidField(`auth.${part}`, msg("sources.errors.no_secret"));
  if (new URL(stored.url).origin !== url.origin) throw invalidField(`auth.${part}`, msg("sources.errors.other_origin"));
  return { url: url.href, auth, secret: stored.secret };
}

/** The request for a page. Credentials go to the source's own origin and to no other. */
export function signRequest(
  { url: home, auth, secret }: Address,
  url: URL,
): { url: URL; headers: Record<string, string> } {
  if (!secret || url.origin !== new URL(home).origin) return { url, headers: {} };
  const text = decrypt(secret);
  const name = auth.name ?? "";
  if (auth.type === "query") return { url: withParameter(url, name, text), headers: {} };
  if (auth.type === "header") return { url, headers: { [name.toLowerCase()]: text } };
  const authorization = auth.type === "basic" ? `Basic ${Buffer.from(text).toString("base64")}` : `Bearer ${text}`;
  return { url, headers: { authorization } };
}

/** A next link often repeats the query, key and all. That must be neither stored nor passed on. */
export function withoutCredentials({ auth }: Address, url: URL): URL {
  const bare = auth.type === "query" && auth.name ? withParameter(url, auth.name) : new URL(url);
  [bare.username, bare.password, bare.hash] = ["", "", ""];
  return bare;
}

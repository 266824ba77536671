import { decrypt, encrypt, unseal } from "@/lib/platform/secrets";

// Parameters of an address that may be secrets. The address is stored and shown with a mask in place of each value,
// and the parameters are encrypted apart, spelled as they were, since a signature may cover them.

const MASK = "********";

const SECRET_NAME =
  /(key|token|secret|pass(word|wd|code|phrase)|signature|credentials?)$|(^|[^a-z])(pass|pwd?|sig|auth|authorization|jwt|app_?id|session_?(id)?)$/i;
const PLAIN_NAME = /^(sort|order|group|primary|partition)[_-]?key$/i;

interface Parameter {
  name: string;
  value: string;
  /** As it is spelled in the address. */
  text: string;
}

function parse(query: string): Parameter[] {
  return query
    .split("&")
    .filter(Boolean)
    .map((text) => {
      const [[name, value] = ["", ""]] = new URLSearchParams(text);
      return { name, value, text };
    });
}

function withQuery(url: URL, texts: string[]): URL {
  const changed = new URL(url);
  changed.search = texts.join("&");
  return changed;
}

const parametersOf = (url: URL): Parameter[] => parse(url.search.slice(1));
const masked = ({ text }: Parameter): string => `${text.split("=", 1)[0]}=${MASK}`;

function isSecret({ name, value }: Parameter): boolean {
  const bare = name.replace(/\]+$/, "");
  return Boolean(value) && SECRET_NAME.test(bare) && !PLAIN_NAME.test(bare);
}

/** The address to store, and what was taken out of it. `before` is kept when it holds the same. */
export function hideParameters(url: URL, before: string | null): { url: string; url_secrets: string | null } {
  const parameters = parametersOf(url);
  const secrets = parameters.flatMap((each) => (isSecret(each) ? each.text : [])).join("&");
  if (!secrets) return { url: url.href, url_secrets: null };
  const shown = parameters.map((each) => (isSecret(each) ? masked(each) : each.text));
  const isSame = before && unseal(before)?.text === secrets;
  return { url: withQuery(url, shown).href, url_secrets: isSame ? before : encrypt(secrets) };
}

/** The name of a parameter whose value is the mask. */
export function maskedIn(url: URL): string | undefined {
  return parametersOf(url).find(({ value }) => value === MASK)?.name;
}

/** Gives each mask its value back. With `andMissing`, adds the parameters that a next link leaves out. */
export function revealParameters(url: URL, hidden: string | null, andMissing = false): URL {
  if (!hidden) return url;
  const [parameters, unused] = [parametersOf(url), parse(decrypt(hidden))];
  const texts = parameters.map(({ name, value, text }) => {
    const place = value === MASK ? unused.findIndex((each) => each.name === name) : -1;
    return place < 0 ? text : (unused.splice(place, 1)[0]?.text ?? text);
  });
  const missing = andMissing ? unused.filter(({ name }) => !url.searchParams.has(name)) : [];
  return withQuery(url, [...texts, ...missing.map(({ text }) => text)]);
}

/** For a link that repeats them. Another value under the same name, such as the next cursor, stays. */
export function maskRepeated(url: URL, hidden: string | null, keepPlace: boolean): URL {
  if (!hidden) return url;
  const secrets = parse(decrypt(hidden));
  const texts = parametersOf(url).flatMap((each) => {
    if (!secrets.some(({ name, value }) => name === each.name && value === each.value)) return each.text;
    return keepPlace ? masked(each) : [];
  });
  return withQuery(url, texts);
}

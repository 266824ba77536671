export const REDACTED = "[redacted]";

const EXCEPTIONS = ["resource_key", "resume_token"];
const SECRET_KEY =
  /^key$|_key$|access_token|api_key|assertion|bearer|client_secret|credential|hmac|password|private|refresh|secret|signature|token/;
/** Whole words, so that `author_id` and `hashtag` are still offered. */
const SECRET_WORD = /(^|_)(o?auth|authori[sz]ation|authentication|hash(e[sd])?|sessions?|apikey|passwd)(_|$)/;

/** The protocol's rule for what must never be in a public payload. */
export function isSecretKey(key: string): boolean {
  const lower = key.toLowerCase();
  return !EXCEPTIONS.includes(lower) && SECRET_KEY.test(lower);
}

/** The wider rule for what discovery leaves out. It reads `API key`, `api-key` and `apiKey` alike. */
export function isSecretName(name: string): boolean {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1_$2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "_");
  return isSecretKey(name) || isSecretKey(words) || SECRET_WORD.test(words);
}

function isSecretText(value: unknown): boolean {
  return typeof value === "string" && value.includes("Bearer ");
}

function anywhere(value: unknown, test: (value: unknown, key: string) => boolean, key = ""): boolean {
  if (test(value, key)) return true;
  if (typeof value !== "object" || value === null) return false;
  return Object.entries(value).some(([name, inner]) => anywhere(inner, test, name));
}

export function holdsSecret(payload: unknown): boolean {
  return anywhere(payload, (value, key) => isSecretKey(key) || isSecretText(value));
}

export function holdsRedaction(payload: unknown): boolean {
  return anywhere(payload, (value) => value === REDACTED);
}

/** A copy of plain JSON with the marker in place of whatever `holdsSecret` would find. */
export function redact(value: unknown): unknown {
  if (isSecretText(value)) return REDACTED;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(redact);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, isSecretKey(key) ? REDACTED : redact(inner)]),
  );
}

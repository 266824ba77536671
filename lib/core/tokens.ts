import { formatDate } from "./date-pattern";

export const TOKEN_FILTERS = ["default", "date", "upper", "lower", "initials"] as const;

export interface TokenFilter {
  name: string;
  argument?: string;
}

/** `{born|date:DD/MM/YYYY|default:unknown}` has the path `born` and two filters. */
export interface Token {
  path: string;
  filters: TokenFilter[];
}

export type TextPart = string | Token;

/** A date is `YYYY-MM-DD` or an ISO 8601 instant. */
export type TokenValue = string | { date: string } | undefined;

export interface TokenFormat {
  locale: string;
  timeZone: string;
}

const BODY = String.raw`\s*([\p{L}\p{M}\p{N}_.-]+)\s*((?:\|[^{}|]*)*)`;
// Other braces are plain text, so that JSON in a QR code needs no escaping.
const TOKEN = new RegExp(String.raw`\{(\{${BODY}\})\}|\{${BODY}\}`, "gu");

function toToken(path: string, filters: string): Token {
  return {
    path,
    filters: filters
      .split("|")
      .slice(1)
      .map((filter) => {
        const [name = "", ...rest] = filter.split(":");
        return { name: name.trim(), ...(rest.length > 0 && { argument: rest.join(":") }) };
      }),
  };
}

/** Splits text into words and tokens. `{{name}}` is the literal text `{name}`. */
export function parseTokens(text: string): TextPart[] {
  const parts: TextPart[] = [];
  let end = 0;
  for (const match of text.matchAll(TOKEN)) {
    const [whole, literal, , , path = "", filters = ""] = match;
    parts.push(text.slice(end, match.index), literal ?? toToken(path, filters));
    end = match.index + whole.length;
  }
  return [...parts, text.slice(end)].filter(Boolean);
}

export function tokensIn(text: string): Token[] {
  return parseTokens(text).filter((part) => typeof part !== "string");
}

/** Changes each token's path and nothing else. */
export function renameTokens(text: string, rename: (path: string) => string): string {
  return text.replace(TOKEN, (whole: string, literal?: string, ...groups: string[]) => {
    const [, , path = "", filters = ""] = groups;
    return literal ? whole : `{${rename(path)}${filters}}`;
  });
}

function applyFilter(text: string, { name, argument = "" }: TokenFilter, locale: string): string {
  if (name === "default") return text.trim() ? text : argument;
  if (name === "upper") return text.toLocaleUpperCase(locale);
  if (name === "lower") return text.toLocaleLowerCase(locale);
  if (name === "initials") return (text.match(/(?<![\p{L}\p{M}'’])\p{L}\p{M}*/gu) ?? []).join("");
  return text;
}

export function formatToken({ filters }: Token, value: TokenValue, format: TokenFormat): string {
  const dateFilter = filters.find(({ name }) => name === "date");
  const raw = typeof value === "object" ? value.date : (value ?? "");
  const isDate = typeof value === "object" || dateFilter;
  const text = isDate ? formatDate(raw, dateFilter?.argument?.trim() || "medium", format) : raw;
  return filters.reduce((result, filter) => applyFilter(result, filter, format.locale), text);
}

/** One pass, so a value that looks like a token stays text. Pass `escape` when the result is markup. */
export function fillTokens(
  parts: TextPart[],
  valueOf: (path: string) => TokenValue,
  format: TokenFormat,
  escape: (text: string) => string = (text) => text,
): string {
  return parts
    .map((part) => (typeof part === "string" ? part : escape(formatToken(part, valueOf(part.path), format))))
    .join("");
}

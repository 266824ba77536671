import { formatToken, type Token, type TokenFormat, type TokenValue } from "@/lib/core/tokens";

/** A date may bring the text to show when no `date` filter asks for another, such as one with its time. */
export type MailValue = NonNullable<TokenValue> | { date: string; text: string };

/** By token name. A token that has no entry is unknown. */
export type MailValues = ReadonlyMap<string, MailValue>;

export function asTyped({ path, filters }: Token): string {
  const written = filters.map(({ name, argument }) => `|${name}${argument === undefined ? "" : `:${argument}`}`);
  return `{${path}${written.join("")}}`;
}

export function isFilled({ path, filters }: Token, values: MailValues): boolean {
  return values.has(path) || filters.some(({ name }) => name === "default");
}

/** An unknown token stays as it was typed. */
export function textOf(token: Token, values: MailValues, format: TokenFormat): string {
  if (!isFilled(token, values)) return asTyped(token);
  const value = values.get(token.path);
  const ownText = typeof value === "object" && "text" in value && !token.filters.some(({ name }) => name === "date");
  return formatToken(token, ownText ? value.text : value, format);
}

/** For a header: no line break of any kind, and no control character, survives. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

const TOKEN = /\{\{ {0,4}([\p{L}\p{M}\p{N}_.-]+) {0,4}\}\}/u;
const EVERY_TOKEN = new RegExp(TOKEN, "gu");

export const FIELD_PREFIX = "db.";

/** A template's markup at the even places, and its tokens' names at the odd ones. */
export function splitTemplate(template: string): string[] {
  return template.split(TOKEN);
}

export function tokensOf(template: string): string[] {
  return [...new Set(splitTemplate(template).filter((_, index) => index % 2))];
}

/** `name` for `{{db.name}}`, and `team.name` for `{{db.team.name}}`. */
export function fieldPathsOf(template: string): string[] {
  return tokensOf(template).flatMap((token) =>
    token.startsWith(FIELD_PREFIX) ? token.slice(FIELD_PREFIX.length) : [],
  );
}

export function renameFieldPaths(template: string, rename: (path: string) => string): string {
  return template.replace(EVERY_TOKEN, (whole, token: string) =>
    token.startsWith(FIELD_PREFIX) ? `{{${FIELD_PREFIX}${rename(token.slice(FIELD_PREFIX.length))}}}` : whole,
  );
}

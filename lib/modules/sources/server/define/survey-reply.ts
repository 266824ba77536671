import type { OutboundReply } from "@/lib/platform/outbound";
import type { Pagination, Preview } from "../../schema";
import { nextInLinkHeader } from "../fetch/paging";
import { isObject, remoteId, valueAt } from "../fetch/paths";

const MAX_DEPTH = 4;
const MAX_PATHS = 200;
const MAX_PATH_LENGTH = 300;
const LIST_NAMES = /(^|\.)(data|items|results|records|rows|value)$/;
const ID_NAMES = [
  /^_?id$/i,
  /^(uu|gu|u)id$/i,
  /^(key|pk|sku|code|number)$/i,
  /^[^.]*([ _-]id|[a-z]Id|[ _-](no|number|code))$/i,
];

/** Each value below an object, by its path. Lists are not entered. */
function* walk(value: unknown, path = "", depth = 0): Generator<[string, unknown]> {
  if (!isObject(value)) return;
  for (const [key, inner] of Object.entries(value).slice(0, MAX_PATHS)) {
    const here = path ? `${path}.${key}` : key;
    if (!key || here !== here.trim() || here.length > MAX_PATH_LENGTH || here.includes("\0") || !here.isWellFormed())
      continue;
    yield [here, inner];
    if (depth < MAX_DEPTH) yield* walk(inner, here, depth + 1);
  }
}

/** The lists that could be the rows, the likeliest first. */
export function findLists(body: unknown): Preview["lists"] {
  const candidates: [string, unknown][] = Array.isArray(body) ? [["", body]] : [...walk(body)];
  return candidates
    .flatMap(([path, value]) =>
      Array.isArray(value) && (!value.length || value.some(isObject)) ? { path, count: value.length } : [],
    )
    .sort((a, b) => Number(LIST_NAMES.test(b.path)) - Number(LIST_NAMES.test(a.path)) || b.count - a.count)
    .slice(0, MAX_PATHS);
}

export function envelopeOf(body: unknown): string[] {
  return [...walk(body)]
    .flatMap(([path, value]) => (typeof value !== "object" || value === null ? path : []))
    .slice(0, MAX_PATHS);
}

/** The paths that hold values in any of the rows, and those that hold objects. */
export function pathsIn(items: unknown[]): { leaves: string[]; objects: string[] } {
  const [all, objects] = [new Set<string>(), new Set<string>()];
  for (const item of items) {
    for (const [path, value] of walk(item)) {
      if (all.size < MAX_PATHS) all.add(path);
      if (isObject(value) && all.has(path)) objects.add(path);
    }
  }
  return { leaves: [...all].filter((path) => !objects.has(path)), objects: [...objects] };
}

/** A path that is named like an id, preferring one that no two rows share. */
export function guessId(paths: string[], items: unknown[]): string | undefined {
  const tellsApart = (path: string): boolean =>
    new Set(items.flatMap((item) => remoteId(valueAt(item, path)) ?? [])).size === items.length;
  const named = ID_NAMES.flatMap((pattern) => paths.filter((path) => pattern.test(path)));
  return named.find((path) => ID_NAMES[0]?.test(path)) ?? named.find(tellsApart);
}

export function guessPagination(reply: OutboundReply, body: unknown): Pagination {
  const paths = envelopeOf(body);
  const find = (pattern: RegExp): string | undefined => paths.find((path) => pattern.test(path));
  const ending = {
    total_path: find(/(^|\.)total(_?(count|items|results|entries))?$/i),
    more_path: find(/(^|\.)has_?(more|next)(_?page)?$/i),
  };
  const next = paths.filter(
    (path) => /next|end_?cursor|after$/i.test(path) && typeof valueAt(body, path) !== "boolean",
  );
  const link = next.find((path) => /^(https?:|\/|\?)|\?\w+=/.test(String(valueAt(body, path))));
  const cursor = next.find((path) => /cursor|token|after$/i.test(path));
  const page = find(/(^|\.)(current_?)?page$/i);

  if (nextInLinkHeader(reply)) return { type: "link_header", ...ending };
  if (link) return { type: "next_url", path: link, ...ending };
  if (cursor)
    return {
      type: "cursor",
      path: cursor,
      param: /page_?token/i.test(cursor) ? "pageToken" : /after$/.test(cursor) ? "after" : "cursor",
      ...ending,
    };
  // Today's rows fit on one page, so the link is null.
  const idle = next.find((path) => valueAt(body, path) === null && /(next|url|link)$/i.test(path));
  if (idle) return { type: "next_url", path: idle, ...ending };
  if (page) return { type: "page", param: "page", start: valueAt(body, page) === 0 ? 0 : 1, ...ending };
  const offset = find(/(^|\.)(offset|skip)$/);
  return offset ? { type: "offset", param: offset.split(".").at(-1) ?? offset, ...ending } : { type: "none" };
}

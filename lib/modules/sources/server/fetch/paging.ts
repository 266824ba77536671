import { type OutboundReply, parseWebUrl } from "@/lib/platform/outbound";
import type { Pagination } from "../../schema";
import { type Address, withoutCredentials, withParameter } from "./credentials";
import { valueAt } from "./paths";
import { unusable } from "./read-reply";

/** How far a sync has read. */
export interface Place {
  pages: number;
  fetched: number;
  /** The cursor or the address that the last page gave. */
  next?: string;
}

export interface ReadPage {
  reply: OutboundReply;
  /** Undefined for a table. */
  body: unknown;
  count: number;
  lastId: string | null;
}

export function isCounted({ type }: Pagination): boolean {
  return type === "page" || type === "offset";
}

export function pageUrl({ url: home }: Address, pagination: Pagination, { pages, fetched, next }: Place): URL {
  const url = new URL(home);
  if (pagination.type === "page") return withParameter(url, pagination.param, String(pagination.start + pages));
  if (pagination.type === "offset") return withParameter(url, pagination.param, String(fetched));
  if (next === undefined) return url;
  return pagination.type === "cursor" ? withParameter(url, pagination.param, next) : new URL(next);
}

/** The target of the link whose relations include `next` (RFC 8288). */
export function nextInLinkHeader({ headers }: OutboundReply): string | undefined {
  for (const [, target, parameters = ""] of (headers.get("link") ?? "").matchAll(/<([^<>]*)>((?:[^<"]|"[^"]*")*)/g)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))/i.exec(parameters) ?? [];
    if ((quoted ?? bare)?.toLowerCase().split(/\s+/).includes("next")) return target;
  }
  return undefined;
}

export function totalOf(pagination: Pagination, body: unknown): number | undefined {
  const given = pagination.type !== "none" && pagination.total_path ? valueAt(body, pagination.total_path) : undefined;
  return /^\d{1,9}$/.test(String(typeof given === "object" ? "" : given)) ? Number(given) : undefined;
}

/** Whether the reply says that more pages follow; undefined when it does not say. */
export function saysMore(pagination: Pagination, body: unknown): boolean | undefined {
  const given = pagination.type !== "none" && pagination.more_path ? valueAt(body, pagination.more_path) : undefined;
  return typeof given === "boolean" ? given : undefined;
}

function textAt(body: unknown, path: string): string | undefined {
  const value = valueAt(body, path);
  if (value == null || value === false || value === "") return undefined;
  if (typeof value === "object" || value === true) throw unusable("sources.errors.bad_next", { path });
  return String(value).trim() || undefined;
}

/** What leads to the following page, which is nothing more than a count for two kinds of paging; null after the last. */
export function following(
  address: Address,
  pagination: Pagination,
  page: ReadPage,
  fetched: number,
): { next?: string } | null {
  const { reply, body, count, lastId } = page;
  if (pagination.type === "none") return null;
  if (saysMore(pagination, body) === false) return null;
  if (pagination.type === "page" || pagination.type === "offset")
    return count && fetched < (totalOf(pagination, body) ?? Infinity) ? {} : null;
  if (pagination.type === "cursor") {
    if (!pagination.path && count && !lastId) throw unusable("sources.errors.no_cursor");
    const next = pagination.path ? textAt(body, pagination.path) : lastId;
    return next ? { next: encodable(next) } : null;
  }
  const link = pagination.type === "next_url" ? textAt(body, pagination.path) : nextInLinkHeader(reply);
  if (!link) return null;
  if (!URL.canParse(link, reply.url) || !/^https?:$/.test(new URL(link, reply.url).protocol))
    throw unusable("sources.errors.bad_link");
  return { next: withoutCredentials(address, parseWebUrl(link, reply.url)).href };
}

/** The cursor is kept in PostgreSQL between pages. */
function encodable(cursor: string): string {
  if (cursor.includes("\0") || !cursor.isWellFormed()) throw unusable("sources.errors.bad_link");
  return cursor;
}

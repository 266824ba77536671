import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { BLANK } from "@/lib/core/paging";
import { fromText } from "@/lib/platform/listing/values";
import { LIST_PARAMETERS, MAX_PER_PAGE } from "../capabilities";
import { type Access, filterableFields, readableFields } from "../grants";
import type { ResourceField, ResourceQuery } from "../resources/resource";
import { unknownFields } from "./refusal";

const DEFAULT_PER_PAGE = 20;
const MAX_PAGE = 1_000_000;

type Parameters = [string, string][];

function clamped(text: string | undefined, fallback: number, max: number): number {
  const number = parseInt(text ?? "");
  return Number.isNaN(number) ? fallback : Math.min(Math.max(number, 1), max);
}

/** PHP writes true as `1`, and Python as `True`. */
function filterValue(field: ResourceField | undefined, text: string): string {
  if (!text.trim()) return BLANK;
  return field?.type === "boolean" ? String(fromText("Boolean", text.toLowerCase()) ?? text) : text;
}

/** A filter that cannot be applied is refused, since ignoring it would pass every row off as a match. */
function readFilters(access: Access, parameters: Parameters): ResourceQuery["filter"] {
  const fields = new Map(access.resource.fields.map((field) => [field.name, field]));
  const isPlainFilter = (name: string): boolean =>
    name === "id" || (!Object.hasOwn(LIST_PARAMETERS, name) && fields.has(name));
  const filter = new Map<string, string[]>();
  for (const [parameter, value] of parameters) {
    const [, bracketed, plain = ""] = /^(?:filter\[([^\]]*)\]|([^[]*))(?:\[\d*\])?$/.exec(parameter) ?? [];
    if (bracketed === undefined && !isPlainFilter(plain)) continue;
    const name = bracketed ?? plain;
    filter.set(name, [...(filter.get(name) ?? []), filterValue(fields.get(name), value)]);
  }
  const allowed = filterableFields(access).map(({ name }) => name);
  const refused = [...filter.keys()].filter((name) => !allowed.includes(name));
  if (refused.length) throw unknownFields(refused);
  return Object.fromEntries(filter);
}

/** Which rows a search finds would tell what is in a field that may not be read. */
function searchScope(access: Access): string[] | undefined {
  const { fields, withheld, read } = access.resource;
  const open = readableFields(access).filter(({ searchable, masked }) => searchable && !masked);
  if (open.length === [...fields, ...withheld].filter(({ searchable }) => searchable).length) return undefined;
  if (!read.narrowsSearch) throw invalidField("search", msg("connect.errors.no_search"));
  return open.map(({ name }) => name);
}

export function readListQuery(access: Access, parameters: Parameters): ResourceQuery {
  const first = (wanted: string): string | undefined => parameters.find(([name]) => name === wanted)?.[1];
  const search = first("search")?.trim();
  return {
    page: clamped(first("page"), 1, MAX_PAGE),
    per_page: clamped(first("per_page") ?? first("limit"), DEFAULT_PER_PAGE, MAX_PER_PAGE),
    filter: readFilters(access, parameters),
    ...(search && { search, search_in: searchScope(access) }),
  };
}

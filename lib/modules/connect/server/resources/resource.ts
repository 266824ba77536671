import type { LocalisedText } from "@/lib/core/localised";
import type { Page } from "@/lib/core/paging";
import type { Permission } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";

export type ResourceFieldType =
  "string" | "email" | "url" | "enum" | "integer" | "number" | "boolean" | "date" | "datetime" | "array" | "json";

export interface ResourceField {
  /** What a grant stores, so that it follows a rename. The name, unless given. */
  id?: string;
  name: string;
  label: LocalisedText;
  type: ResourceFieldType;
  /** True unless given. */
  readable?: boolean;
  writable?: boolean;
  /** When creating. */
  required?: boolean;
  /** For an enum, or for an array's items. */
  options?: string[];
  /** Text that may also be an object with a text for each language. */
  translatable?: boolean;
  /** Text that holds a date or an instant, and is filtered as one. */
  dated?: boolean;
  /** Whether `list` filters by it. Otherwise Connect does, by reading every row. */
  filterable?: boolean;
  /** Whether the search of `list` reads it. */
  searchable?: boolean;
  /** It is read as a mask, so nothing may search or filter by it. */
  masked?: boolean;
}

/** By field name. Whatever else it holds is dropped before it leaves. */
export type Row = { id: string } & Record<string, unknown>;
export type Values = Record<string, unknown>;

export interface ResourceQuery {
  page: number;
  per_page: number;
  search?: string;
  /** The names of the fields that the search may read, when that is not all that are searchable. */
  search_in?: string[];
  /** By field name. Values of one field are alternatives. */
  filter: Record<string, string[]>;
  /** Given while Connect reads every row. A list that gives no `next_cursor` is read by `page` instead. */
  paging?: "cursor";
  cursor?: string;
}

export interface ResourceAction {
  label: LocalisedText;
  description?: LocalisedText;
  permission: Permission;
  run(context: Context, id: string): Promise<unknown>;
}

/**
 * Something that a control plane may be given access to. Each function calls operations with `within`, as an actor
 * who holds only the permissions named here for reading and for that call.
 */
export interface Resource {
  /** What a grant stores. The slug, unless given. */
  id?: string;
  /** Its name in URLs and capabilities. */
  slug: string;
  label: LocalisedText;
  icon?: string;
  fields: ResourceField[];
  read: {
    permission: Permission;
    /** Newest first. */
    list(context: Context, query: ResourceQuery): Promise<Page<Row>>;
    get(context: Context, id: string): Promise<Row>;
    /** Whether `list` heeds `search_in`. Otherwise a search is refused unless all that it reads may be read. */
    narrowsSearch?: boolean;
  };
  write?: {
    permission: Permission;
    create(context: Context, values: Values): Promise<{ id: string }>;
    update(context: Context, id: string, values: Values): Promise<unknown>;
  };
  delete?: { permission: Permission | Permission[]; run(context: Context, id: string): Promise<unknown> };
  actions?: Record<string, ResourceAction>;
  /** Whether its rows are a collection's records, which the audit log must be able to find by id. */
  records?: boolean;
}

/** A resource, or a function that gives the workspace's. It runs as the system, in the reader's language. */
export type ResourceSource = Resource | ((context: Context) => Promise<Resource[]> | Resource[]);

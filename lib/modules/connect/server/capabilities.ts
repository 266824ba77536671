import type { Workspace } from "@/lib/core/actor";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import { type Access, filterableFields, readableFields, writableFields } from "./grants";
import { redact } from "./protocol/sensitive";
import type { ResourceField, ResourceFieldType } from "./resources/resource";

export const MAX_PER_PAGE = 100;
export const LIST_PARAMETERS = {
  page: { type: "integer", minimum: 1 },
  per_page: { type: "integer", minimum: 1, maximum: MAX_PER_PAGE },
  limit: { type: "integer", minimum: 1, maximum: MAX_PER_PAGE },
  search: { type: "string" },
};

const JSON_SCHEMAS: Record<ResourceFieldType, object> = {
  string: { type: "string" },
  email: { type: "string", format: "email" },
  url: { type: "string", format: "uri" },
  enum: { type: "string" },
  integer: { type: "integer" },
  number: { type: "number" },
  boolean: { type: "boolean" },
  date: { type: "string", format: "date" },
  datetime: { type: "string", format: "date-time" },
  array: { type: "array" },
  json: { type: "object" },
};

const ID = { id: { type: "string" } };

function byName(fields: ResourceField[], describe: (field: ResourceField) => object): object {
  return Object.fromEntries(fields.map((field) => [field.name, describe(field)]));
}

function jsonSchemaOf({ type, options, translatable }: ResourceField): object {
  if (translatable) return { type: ["string", "object"] };
  const choice = options && { type: "string", enum: options };
  if (type === "array") return { type, items: choice ?? {} };
  return choice ?? JSON_SCHEMAS[type];
}

function closed(properties: object, required: string[] = []): object {
  return { type: "object", additionalProperties: false, properties, ...(required.length > 0 && { required }) };
}

function operationsOf(access: Access): object[] {
  const writable = writableFields(access);
  const values = byName(writable, jsonSchemaOf);
  const required = writable.filter((field) => field.required).map(({ name }) => name);
  const filters = byName(filterableFields(access), (field) => jsonSchemaOf({ ...field, translatable: false }));
  const operations = [
    { verb: "read", operation: "list", risk_level: "read", input: closed({ ...filters, ...LIST_PARAMETERS }) },
    { verb: "read", operation: "get", risk_level: "read", input: closed(ID, ["id"]) },
    { verb: "create", operation: "create", risk_level: "write", input: closed(values, required) },
    { verb: "update", operation: "update", risk_level: "write", input: closed({ ...ID, ...values }, ["id"]) },
    { verb: "delete", operation: "delete", risk_level: "destructive", input: closed(ID, ["id"]) },
  ];
  return operations
    .filter(({ verb }) => access.verbs.includes(verb))
    .map(({ operation, risk_level, input }) => ({
      name: `${access.resource.slug}.${operation}`,
      operation,
      risk_level,
      requires_confirmation: risk_level !== "read",
      input_schema: input,
      output_schema: { type: "object" },
    }));
}

function schemaOf(access: Access, { locales }: Workspace) {
  const { resource, verbs, fields, selected } = access;
  const words = (text?: LocalisedText): string => localise(text, DEFAULT_LOCALE, ...locales);
  const filterable = new Set<ResourceField>(filterableFields(access));
  const actions = Object.entries(resource.actions ?? {}).filter(([name]) => verbs.includes(`action:${name}`));
  return {
    label: words(resource.label),
    identifier: "id",
    fields: byName(readableFields(access), (field) => ({
      name: field.name,
      label: words(field.label),
      type: field.type,
      readable: true,
      writable: Boolean(field.writable),
      required: Boolean(field.required),
      filterable: filterable.has(field),
      ...(field.options && { options: field.options }),
      ...(field.masked && { masked: true }),
    })),
    permissions: [...verbs, ...(selected ? ["fields:selected", ...fields.map(({ name }) => `field:${name}`)] : [])],
    actions: Object.fromEntries(
      actions.map(([name, { label, description }]) => [name, { label: words(label), description: words(description) }]),
    ),
  };
}

/** Labels and options are a tenant's text, so the whole is redacted like any other reply. */
function bySlug(all: Access[], describe: (access: Access) => object): unknown {
  const open = all.filter(({ verbs }) => verbs.length);
  return redact(Object.fromEntries(open.map((access) => [access.resource.slug, describe(access)])));
}

export function resourceSchemas(all: Access[], workspace: Workspace): unknown {
  return bySlug(all, (access) => schemaOf(access, workspace));
}

/** Each resource's schema and its capability in one object. Control planes read the operations under either name. */
export function controlPlaneResources(all: Access[], workspace: Workspace, syncedAt: Date | null): unknown {
  return bySlug(all, (access) => {
    const [schema, operations] = [schemaOf(access, workspace), operationsOf(access)];
    return {
      ...schema,
      source_kind: "connect_filament",
      resource_key: access.resource.slug,
      resource_label: schema.label,
      operations,
      capabilities: operations,
      grants: schema.permissions,
      status: "active",
      last_synced_at: syncedAt?.toISOString() ?? null,
      metadata: {},
    };
  });
}

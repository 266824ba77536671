import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Permission } from "@/lib/core/permissions";
import { invalidFields } from "@/lib/core/validation";
import type { Context } from "@/lib/platform/context";
import { assertStorable } from "@/lib/platform/storable";
import { type Access, readableFields, writableFields } from "../grants";
import { holdsRedaction, redact } from "../protocol/sensitive";
import type { Row, Values } from "../resources/resource";
import { readListQuery } from "./list-query";
import { listRows } from "./list-rows";
import { parseObject } from "./read-body";
import { Refusal, unknownFields } from "./refusal";

export interface ResourceCall {
  operation: "list" | "get" | "create" | "update" | "delete" | "action";
  /** The record's; empty for a list or a creation. */
  id: string;
  action: string;
  parameters: [string, string][];
  body: Buffer;
}

export interface Outcome {
  reply: object;
  /** Of the record that was read or changed. */
  id?: string;
  /** For the audit log: counts and names, never a value. */
  facts?: object;
}

/** Without the grant to read, a write's reply holds only the id. */
function project(access: Access, row: Row): unknown {
  const fields = access.verbs.includes("read") ? readableFields(access) : [];
  const values = fields.map(({ name }) => [name, Object.hasOwn(row, name) ? (row[name] ?? null) : null]);
  // Through JSON first, so that a date from a resource in code is text before it is looked into.
  return redact(JSON.parse(JSON.stringify({ id: row.id, ...Object.fromEntries(values) })));
}

function readValues(access: Access, { id, body }: ResourceCall): Values {
  const values = parseObject(body);
  // An update's input schema names the id, so a caller may well send it.
  if (id && values.id === id) delete values.id;
  const writable = writableFields(access).map(({ name }) => name);
  const unknown = Object.keys(values).filter((name) => !writable.includes(name));
  if (unknown.length) throw unknownFields(unknown);
  assertStorable(values);
  const marked = Object.keys(values).filter((name) => holdsRedaction(values[name]));
  if (!marked.length) return values;
  throw invalidFields(Object.fromEntries(marked.map((name) => [name, [msg("connect.errors.redacted")]])));
}

/** Runs one call on a resource, if it is granted, with no permission but those that it needs. */
export async function perform(outer: Context, access: Access, call: ResourceCall): Promise<Outcome> {
  const { resource, verbs } = access;
  const { operation, id } = call;
  const verb = { list: "read", get: "read", action: `action:${call.action}` }[operation as string] ?? operation;
  if (!verbs.length) throw new Refusal(403, "Resource not allowed");
  if (!verbs.includes(verb)) throw new Refusal(403, "Permission denied");

  const holding = ({ permission }: { permission: Permission | Permission[] }): Context => ({
    ...outer,
    actor: { ...outer.actor, grants: [resource.read.permission, permission].flat().map(({ key }) => key) },
  });
  const reader = holding(resource.read);
  const read = async (wanted: string, facts?: object): Promise<Outcome> => ({
    reply: { data: project(access, await resource.read.get(reader, wanted)) },
    id: wanted,
    facts,
  });

  if (operation === "list") {
    const { data, meta } = await listRows(reader, resource, readListQuery(access, call.parameters));
    const { current_page, last_page, per_page, total } = meta;
    const rows = data.map((row) => project(access, row));
    return { reply: { data: rows, meta: { current_page, last_page, per_page, total } }, facts: { count: rows.length } };
  }
  if (operation === "get") return read(id);
  if (operation === "delete") {
    const remove = found(resource.delete);
    await remove.run(holding(remove), id);
    return { reply: { data: { id, deleted: true } }, id };
  }
  if (operation === "action") {
    const action = found(resource.actions?.[call.action]);
    await action.run(holding(action), id);
    return read(id, { action: call.action });
  }
  const write = found(resource.write);
  const values = readValues(access, call);
  const facts = { fields: Object.keys(values) };
  if (operation === "create") return read((await write.create(holding(write), values)).id, facts);
  await write.update(holding(write), id, values);
  return read(id, facts);
}

import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { type Field, findField } from "../../schema";
import { assertMayProbe } from "../privacy/access";
import { assertSettled, loadCollection, type StoredCollection } from "../storage/collections";
import { indexName } from "../storage/keys";

/** A collection's records, or its trash. */
export interface Source {
  collection: StoredCollection;
  trashed?: boolean;
}

/** A field of the collection, or, as in `department.name`, of the one that the relation `via` points at. */
export interface Path {
  field: Field;
  owner: StoredCollection;
  via?: Field;
}

/** Refuses a field that does not exist, or that the actor could probe by it. `input` is where the name was given. */
export async function resolvePath(
  context: Context,
  collection: StoredCollection,
  name: string,
  input: string,
): Promise<Path> {
  const resolve = (owner: StoredCollection, key: string): Field => {
    const field = findField(owner, key);
    const fields = owner.fields.map((each) => each.key).join(", ");
    if (!field) throw invalidField(input, msg("collections.value.unknown_field", { field: key, fields }));
    assertSettled(context, owner);
    assertMayProbe(context.actor, owner, field);
    return field;
  };
  const [first = "", ...rest] = name.split(".");
  const via = findField(collection, first);
  if (!rest.length || via?.type !== "relation") return { field: resolve(collection, name), owner: collection };
  const owner = await loadCollection(context, resolve(collection, first).collection ?? "");
  return { field: resolve(owner, rest.join(".")), owner, via };
}

// One index serves every field of every workspace, so its statistics say little about any of them. The queries here
// therefore leave the planner one way to run: `OFFSET 0` fixes the join order, and `|| ''` rules an index out.
function entriesOf(recordId: Prisma.Sql, name: string): Prisma.Sql {
  return Prisma.sql`SELECT key, record_id FROM record_values WHERE record_id = ${recordId} AND field_id || '' = ${name} OFFSET 0`;
}

/** Selects the `key`s that one record has at the path, with the `record_id` that holds each. */
export function keysAt({ trashed }: Source, { field, via }: Path, recordId: Prisma.Sql): Prisma.Sql {
  if (!via) return entriesOf(recordId, indexName(field, trashed));
  return Prisma.sql`SELECT far.* FROM (${entriesOf(recordId, indexName(via, trashed))}) link, LATERAL (${entriesOf(Prisma.sql`link.key`, field.id)}) far OFFSET 0`;
}

/** Selects each `key` at the path that passes the test, with the `id` of each record that has it. */
export function entriesAt({ trashed }: Source, { field, via }: Path, test = Prisma.sql`true`): Prisma.Sql {
  const direct = (name: string) =>
    Prisma.sql`SELECT key, record_id AS id FROM record_values WHERE field_id = ${name} AND ${test}`;
  if (!via) return direct(indexName(field, trashed));
  return Prisma.sql`SELECT far.key, near.id FROM (${direct(field.id)}) far, LATERAL (
    SELECT record_id AS id FROM record_values WHERE field_id = ${indexName(via, trashed)} AND key = far.id OFFSET 0) near`;
}

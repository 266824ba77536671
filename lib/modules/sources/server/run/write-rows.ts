import { msg, translate } from "@/lib/core/messages";
import { findField } from "@/lib/modules/collections/schema";
import { loadCollection, type StoredCollection } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { erasedAmong } from "../erased-rows";
import { bindMapping, type BoundEntry } from "../stored-source";
import { convertValue, spellingOf } from "./convert-value";
import { adoptRecords, findLinks, type Link, linkedAmong, type RemoteRow, writeLinked } from "./links";
import { resolveRelation } from "./resolve-relation";
import { asSource, checkpointOf, type Issue, type Progress, type Run } from "./run";
import { stagedAfter, type StagedRow } from "./staged-rows";

interface Row extends RemoteRow {
  position: number;
  issues: Issue[];
}

/** A row may point at one that comes later, so such a relation is settled once all are in. */
function pointsInward({ field }: BoundEntry, { key }: StoredCollection): boolean {
  return field.type === "relation" && field.collection === key;
}

async function convertRows(
  context: Context,
  run: Run,
  collection: StoredCollection,
  entries: BoundEntry[],
  staged: StagedRow[],
): Promise<Row[]> {
  const spelling = spellingOf(run.source.definition, checkpointOf(run));
  const rows = staged.map(({ position, remote_id }): Row => ({ position, remote_id, values: {}, issues: [] }));
  for (const entry of entries) {
    const { field, field_id } = entry;
    const raws = staged.map(({ values }) => values[field_id]);
    const { values, problems } =
      field.type === "relation"
        ? await resolveRelation(context, { source_id: run.source.id, spelling }, entry, raws)
        : { values: raws.map((raw) => convertValue(raw, field, spelling)), problems: [] };
    const settledLater = run.sync.phase === "writing" && pointsInward(entry, collection);
    for (const [index, converted] of values.entries()) {
      const row = rows[index] as Row;
      if ("value" in converted) row.values[field_id] = converted.value;
      else if (!settledLater) row.issues.push({ field_id, message: converted.problem });
    }
    for (const { index, field: inner, message } of settledLater ? [] : problems)
      rows[index]?.issues.push({
        field_id,
        message: msg("sources.row.nested", { field: inner, problem: translate(message, run.actor.locale) }),
      });
  }
  return rows;
}

/** A row's record is the one that it was linked to, or else one made for the same id as an object inside another row. */
async function matchRows(context: Context, run: Run, rows: Row[], links: Map<string, Link[]>): Promise<void> {
  const nestedOf = ({ remote_id }: Row): string | undefined =>
    links.get(remote_id)?.find(({ nested }) => nested)?.record_id;
  for (const row of rows)
    row.id = links.get(row.remote_id)?.find((link) => link.source_id === run.source.id && !link.nested)?.record_id;
  const strangers = rows.filter((row) => !row.id && nestedOf(row));
  const taken = await linkedAmong(
    context,
    strangers.flatMap((row) => nestedOf(row) ?? []),
    false,
  );
  for (const row of strangers) if (!taken.has(nestedOf(row) ?? "")) row.id = nestedOf(row);
}

/** Writes the next batch of staged rows. Gives null when there is none left. */
export async function writeRows(outer: Context, run: Run): Promise<Progress | null> {
  const context = asSource(outer, run);
  const { id: source_id, collection_id, definition } = run.source;
  const linking = run.sync.phase === "linking";
  const collection = await loadCollection(context, collection_id);
  const entries = bindMapping(collection, definition.mapping).filter(
    (entry) => !linking || pointsInward(entry, collection),
  );
  const batch = entries.length ? await stagedAfter(context, run.sync.id, checkpointOf(run).after_row) : [];
  if (!batch.length) return null;
  const remoteIds = batch.map(({ remote_id }) => remote_id);
  const erased = await erasedAmong(context, { source_id, collection_id }, remoteIds);
  const staged = batch.filter(({ remote_id }) => !erased.has(remote_id));

  const converted = await convertRows(context, run, collection, entries, staged);
  const links = await findLinks(context, collection_id, remoteIds);
  await matchRows(context, run, converted, links);
  const rows = converted.filter(({ id }) => id || !linking);
  const keys = entries.filter(
    ({ field, path }) => field.unique || (path === definition.id_path && ["text", "integer"].includes(field.type)),
  );
  await adoptRecords(
    context,
    collection,
    keys.map(({ field }) => field),
    rows,
  );
  // A value that could not be read leaves a stored one alone, and a new record gets a blank rather than the default.
  for (const { values } of rows.filter(({ id }) => !id)) for (const { field_id } of entries) values[field_id] ??= null;
  const results = await writeLinked(context, { source_id, collection_id, nested: false }, rows, links);

  const counts = { created: 0, updated: 0, unchanged: 0, restored: 0, rejected: 0, erased: erased.size };
  const issues = results.flatMap(({ status, restored, id: record_id, problems }, index) => {
    counts[restored ? "restored" : status]++;
    const { position: row, issues: unread } = rows[index] as Row;
    const refused = Object.entries(problems)
      .flatMap(([key, messages]) => messages.map((message) => ({ field_id: findField(collection, key)?.id, message })))
      .filter(({ field_id }) => !unread.some((issue) => issue.field_id === field_id));
    return [...unread, ...refused].map((issue): Issue => ({
      ...issue,
      row,
      record_id,
      rejected: status === "rejected",
    }));
  });
  const increments = Object.entries(linking ? {} : counts).map(([name, increment]) => [name, { increment }] as const);
  return { ...Object.fromEntries(increments), issues, checkpoint: { after_row: batch.at(-1)?.position } };
}

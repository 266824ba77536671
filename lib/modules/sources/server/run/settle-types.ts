import { loadCollection, updateCollection } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { guessTypes } from "../define/guess-types";
import { bindMapping } from "../stored-source";
import { spellingOf } from "./convert-value";
import { asSource, type Checkpoint, type Run } from "./run";
import { stagedAfter } from "./staged-rows";

/** Enough to judge a column by, and quick enough for one transaction. */
const ROWS_JUDGED = 20_000;

/** Gives the fields that were made without a type the one that the first rows fit, while the collection is still empty. */
export async function settleTypes(context: Context, run: Run, checkpoint: Checkpoint): Promise<void> {
  const { id, collection_id, definition } = run.source;
  if (!definition.untyped.length) return;
  await context.db.source.update({ where: { id }, data: { definition: { ...definition, untyped: [] } } });
  const collection = await loadCollection(context, collection_id);
  if (collection.record_count + collection.trash_count) return;
  const open = bindMapping(collection, definition.mapping).filter(
    ({ field }) => definition.untyped.includes(field.id) && field.type === "text",
  );

  async function* batches(): AsyncGenerator<unknown[][]> {
    for (let after: number | undefined = 0; after !== undefined && after < ROWS_JUDGED;) {
      const rows = await stagedAfter(context, run.sync.id, after);
      yield rows.map(({ values }) => open.map(({ field_id }) => values[field_id]));
      after = rows.at(-1)?.position;
    }
  }
  const paths = open.map(({ path }) => path);
  const types = await guessTypes(paths, batches(), { ...spellingOf(definition, checkpoint), table: checkpoint.table });
  const typeOf = new Map(open.map(({ field_id }, index) => [field_id, types[index]]));
  const fields = collection.fields.map((field) => ({ ...field, type: typeOf.get(field.id) ?? field.type }));
  await updateCollection.within(asSource(context, run), { key: collection.key, fields });
}

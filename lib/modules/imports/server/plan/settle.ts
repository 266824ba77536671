import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { findField } from "@/lib/modules/collections/schema";
import {
  createCollection,
  loadCollection,
  type StoredCollection,
  updateCollection,
} from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import type { Plan } from "./plan";
import type { Proposal } from "./propose";

function nameFromKey(key: string): string {
  const words = key.replace(/[_-]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

async function prepareCollection(
  context: Context,
  { destination, options, newFields }: Proposal,
): Promise<StoredCollection> {
  const { key, collection } = destination;
  if (!collection) {
    const name = options.collection_name ?? nameFromKey(options.collection);
    return loadCollection(context, (await createCollection.within(context, { key, name, fields: newFields })).id);
  }
  const current = await loadCollection(context, collection.id);
  if (current.revision !== collection.revision) throw new AppError("conflict", msg("imports.plan.collection_changed"));
  if (!newFields.length) return current;
  await updateCollection.within(context, {
    key,
    revision: current.revision,
    fields: [...current.fields, ...newFields],
  });
  return loadCollection(context, collection.id);
}

/** Creates whatever the proposal needs, and fixes it as a plan that names fields by id. */
export async function settle(
  context: Context,
  proposal: Proposal,
): Promise<{ plan: Plan; collection: StoredCollection }> {
  if (proposal.obstacle) throw proposal.obstacle;
  const collection = await prepareCollection(context, proposal);
  const idOf = (key: string | null | undefined): string | null => (key ? found(findField(collection, key)).id : null);
  const before = proposal.destination.collection;
  const plan: Plan = {
    version: 1,
    read: proposal.detected,
    width: proposal.width,
    columns: proposal.columns.map(
      ({ profile: { index, header }, field, locale, chosen, date_order, decimal_mark }) => ({
        index,
        header,
        field_id: idOf(field?.key),
        locale,
        chosen,
        date_order,
        decimal_mark,
      }),
    ),
    match_field_id: idOf(proposal.matchKey),
    keep_blanks: proposal.options.keep_blanks ?? false,
    photo_field_id: idOf(proposal.photoKey),
    made: {
      collection: !before,
      field_ids: before ? collection.fields.filter(({ id }) => !findField(before, id)).map(({ id }) => id) : [],
    },
  };
  return { plan, collection };
}

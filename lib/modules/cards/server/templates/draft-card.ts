import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { StoredFile } from "@/lib/modules/files/server";
import { authorise, type Context } from "@/lib/platform/context";
import type { Design } from "../../shared/design";
import { printedFields } from "../../shared/references";
import { isBuiltIn } from "../../shared/source";
import type { CardValues, Setup } from "../render/scene";
import {
  type DesignSnapshot,
  draftValues,
  type RowSnapshot,
  type RowValues,
  setupFor,
  snapshotDesign,
  snapshotRows,
  validityRule,
} from "../snapshot";
import type { OpenSource } from "../sources/open-source";

export interface DraftCard {
  snapshot: DesignSnapshot;
  setup: Setup;
  row: RowSnapshot | undefined;
  values: CardValues;
}

interface Draft {
  design: Design;
  files: Map<string, StoredFile>;
  source: OpenSource;
  record_id?: string | null;
  valid_until?: string;
}

/** Each field's label in its place, for a source with no rows yet. */
function standIns({ fields }: OpenSource, today: string): RowValues {
  const own = fields.filter(({ id, type }) => !isBuiltIn(id) && type !== "image");
  return Object.fromEntries(own.map(({ id, label, type }) => [id, type === "date" ? { date: today } : label]));
}

/** One card to look at. Private values stay masked, because looking is not logged. */
export async function draftCard(
  context: Context,
  { design, files, source, record_id, valid_until }: Draft,
): Promise<DraftCard> {
  authorise(context.actor, source.adapter.permission);
  const snapshot = snapshotDesign(context, design, source, files);
  const ids = record_id ? [record_id] : await source.adapter.select(context, { matching: { filter: {} }, except: [] });
  const [row] = await snapshotRows(context, design, source, ids.slice(0, 1), false);
  if (record_id) found(row, msg("cards.errors.record_not_found"));

  const own = row?.values ?? standIns(source, snapshot.issued_on);
  const values = draftValues(snapshot, own, validityRule(snapshot, valid_until)(own));
  // A token that names no field is shown as it was typed.
  for (const path of printedFields(design)) {
    if (Object.hasOwn(snapshot.labels, path)) continue;
    values[path] = `{${path}}`;
    snapshot.labels[path] = path;
  }
  return { snapshot, setup: await setupFor(context.workspace, snapshot), row, values };
}

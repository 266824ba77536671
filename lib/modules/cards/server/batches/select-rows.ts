import { AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { authorise, type Context } from "@/lib/platform/context";
import { type BatchScope, MAX_BATCH_CARDS } from "../../shared/batch";
import { printedFields } from "../../shared/references";
import type { SourceField } from "../../shared/source";
import { dayIn, fingerprintOf, type RowSnapshot, snapshotRows } from "../snapshot";
import { loadTemplate, type StoredTemplate } from "../templates/stored-template";

export interface PrintableTemplate extends StoredTemplate {
  privateFields: SourceField[];
}

/** Refuses a template that is archived, that has lost a field, or that prints what this person may not see. */
export async function loadPrintable(context: Context, id: string): Promise<PrintableTemplate> {
  const template = await loadTemplate(context, id);
  const { row, design, source } = template;
  authorise(context.actor, source.adapter.permission);
  if (row.archived_at) throw invalidField("template", msg("batches.errors.archived", { name: row.name }));
  const printed = printedFields(design).map((fieldId) => source.fields.find((field) => field.id === fieldId));
  if (printed.includes(undefined))
    throw invalidField("template", msg("batches.errors.deleted_field", { name: row.name }));
  const privateFields = printed.flatMap((field) => (field?.privacy ? [field] : []));
  const expiry = privateFields.find((field) => field.id === design.expiry_field);
  if (expiry) throw invalidField("template", msg("batches.errors.private_expiry", { label: expiry.label }));
  const hidden = privateFields.find(({ privacy }) => privacy === "hidden");
  if (hidden) throw new AppError("forbidden", msg("batches.errors.private_field", { label: hidden.label }));
  return { ...template, privateFields };
}

/** The ids that a scope selects, once each and in printing order. */
export async function selectRows(context: Context, { source }: StoredTemplate, scope: BatchScope): Promise<string[]> {
  const { record_ids, sort } = scope;
  if (record_ids && scope.selection) throw invalidField("selection", msg("batches.errors.two_selections"));
  const selection = record_ids ? { ids: record_ids } : (scope.selection ?? { matching: { filter: {} }, except: [] });
  const { adapter } = source;
  if (!("ids" in selection)) {
    return adapter.select(context, {
      ...selection,
      matching: { ...selection.matching, sort: sort ?? selection.matching.sort },
    });
  }
  const wanted = [...new Set(selection.ids)];
  const present = new Set(await adapter.select(context, { ids: wanted }));
  const missing = wanted.filter((id) => !present.has(id));
  if (record_ids && missing[0]) {
    const values = { count: missing.length, first: missing[0], source: source.name };
    throw invalidField("record_ids", msg("batches.errors.unknown_records", values));
  }
  const order = sort ? await adapter.select(context, { matching: { filter: {}, sort }, except: [] }, wanted) : wanted;
  return order.filter((id) => present.has(id));
}

export function assertWithinLimit(count: number): void {
  if (count > MAX_BATCH_CARDS) throw new AppError("invalid", msg("batches.errors.too_many", { max: MAX_BATCH_CARDS }));
}

/** Reads those of the rows that need a card, private values included. */
export async function readRows(
  context: Context,
  template: StoredTemplate,
  ids: string[],
  onlyChanged: boolean,
): Promise<RowSnapshot[]> {
  const rows = await snapshotRows(context, template.design, template.source, ids, true);
  if (!onlyChanged) return rows;
  const latest = await context.db.$queryRaw<{ row_id: string; fingerprint: string }[]>`
    SELECT DISTINCT ON (row_id) row_id, fingerprint FROM issued_cards
    WHERE row_id = ANY(${ids}) AND template_id = ${template.row.id} AND revoked_at IS NULL
      AND (valid_until IS NULL OR valid_until >= ${dayIn(context.workspace)})
    ORDER BY row_id, serial DESC`;
  const printed = new Map(latest.map(({ row_id, fingerprint }) => [row_id, fingerprint]));
  return rows.filter(({ id, values }) => printed.get(id) !== fingerprintOf(values));
}

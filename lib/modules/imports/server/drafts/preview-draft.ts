import type { Actor } from "@/lib/core/actor";
import { localise } from "@/lib/core/localised";
import { translate } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { storageOf } from "@/lib/platform/storage";
import { importPermissions } from "../../manifest";
import { importOptionsSchema } from "../../shared/options";
import { type Preview, type PreviewColumn, previewSchema } from "../../shared/preview";
import { withPhotos } from "../photos/photo-set";
import { isDateType, isNumberType, needsDateOrder, needsDecimalMark } from "../plan/conventions";
import { namesOwnId } from "../plan/infer-type";
import { isNewField, type MappedColumn } from "../plan/map-columns";
import { canMatchOn, openQuestion, type Proposal, propose } from "../plan/propose";
import { withTable } from "../read/read-table";
import { tableKey } from "../stored-files";
import { readDate } from "../values/parse-date";
import { readNumber } from "../values/parse-number";
import { loadDraft } from "./load-draft";
import { tryImport } from "./try-import";

function doubtAbout(column: MappedColumn): PreviewColumn["doubt"] {
  const { field, profile } = column;
  const open = Boolean(openQuestion(column));
  if (field && isDateType(field.type) && needsDateOrder(profile)) {
    const example = (profile.dates.doubt ?? profile.dates.proof.dmy)?.text ?? "";
    const { dmy = "", mdy = "" } = readDate(example);
    return { option: "date_order", example, readings: { dmy, mdy }, open };
  }
  if (field && isNumberType(field.type) && needsDecimalMark(profile)) {
    const example = profile.numbers.doubt?.text ?? "";
    const { point = "", comma = "" } = readNumber(example);
    return { option: "decimal_mark", example, readings: { point, comma }, open };
  }
  return undefined;
}

function presentColumn(column: MappedColumn, actor: Actor, { destination }: Proposal): PreviewColumn {
  const { locale, workspace } = actor;
  const { profile, field } = column;
  return {
    ...column,
    index: profile.index,
    header: profile.header,
    samples: profile.samples.map((sample) => sample.slice(0, 100)),
    field: field && { ...field, label: localise(field.label, locale, ...workspace.locales), is_new: isNewField(field) },
    inferred_type: column.inferred,
    matchable: canMatchOn(actor, destination.collection, field),
    doubt: doubtAbout(column),
  };
}

/** What was matched on last time, a unique field, or a person's own ID. Never a name or a phone: two may share it. */
function suggestMatch(actor: Actor, { columns, destination, total }: Proposal): string | null {
  const full = columns.filter(
    ({ field, profile }) => canMatchOn(actor, destination.collection, field) && profile.filled * 2 > total,
  );
  const stored = full.flatMap(({ field }) => (field && !isNewField(field) ? field : []));
  const field =
    stored.find(({ id }) => id === destination.matchedOn) ??
    stored.find(({ unique, type }) => unique || type === "auto_number") ??
    full.find(({ profile }) => namesOwnId(profile.header) && profile.samples.length >= Math.min(total, 3))?.field;
  return field?.key ?? null;
}

export const previewDraft = defineOperation({
  name: "import_drafts.preview",
  summary: "Show how a draft import would be read and what it would do, changing nothing.",
  permission: importPermissions.run,
  route: { method: "POST", path: "/import-drafts/{id}/preview" },
  input: importOptionsSchema.extend({ id: idSchema }),
  output: previewSchema,
  audited: false,
  async prepare(actor, { id, ...options }): Promise<Preview> {
    const { workspace, locale } = actor;
    const { uploads } = await loadDraft(actor, id);
    return storageOf(workspace).withLocalFile(tableKey(id), async (path) => {
      const proposal = await propose(actor, path, options, uploads.length > 0);
      const { detected, total, destination, obstacle } = proposal;
      const tried = obstacle
        ? { trial: null, photos: null, notes: [] }
        : await withTable(path, detected, (table) =>
            withPhotos(workspace, uploads, (photos) =>
              tryImport(actor, { id, proposal, table, photos: uploads.length ? photos : undefined }),
            ),
          );
      return {
        ...tried,
        detected,
        total,
        is_new_collection: !destination.collection,
        columns: proposal.columns.map((column) => presentColumn(column, actor, proposal)),
        notes: [...proposal.notes.map((note) => translate(note, locale)), ...tried.notes],
        suggested_match: suggestMatch(actor, proposal),
        obstacle: obstacle ? translate(obstacle.reason, locale) : null,
      };
    });
  },
  run: async (_context, _input, preview) => preview,
});

import type { Actor } from "@/lib/core/actor";
import { AppError, invalidField } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { type Message, msg, translate } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { fieldTypes, MAX_FIELDS } from "@/lib/modules/collections/schema";
import { mayReveal } from "@/lib/modules/collections/server";
import { authorise, inWorkspace } from "@/lib/platform/context";
import type { ImportOptions } from "../../shared/options";
import { type SourceTable, withTable } from "../read/read-table";
import { columnNotes } from "./column-notes";
import {
  askForDateOrder,
  askForDecimalMark,
  isDateType,
  isNumberType,
  needsDateOrder,
  needsDecimalMark,
} from "./conventions";
import { type Destination, findDestination } from "./find-destination";
import { namesOfField, squash } from "./guess-fields";
import { namesAPhoto } from "./infer-type";
import { freeKey, isNewField, type MappedColumn, mapColumns, type NewField } from "./map-columns";
import { profileTable } from "./profile-table";

/** What an import would do, before anything is created. */
export interface Proposal {
  destination: Destination;
  options: ImportOptions;
  detected: SourceTable["detected"];
  width: number | null;
  total: number;
  columns: MappedColumn[];
  newFields: NewField[];
  matchKey: string | null;
  photoKey: string | null;
  notes: Message[];
  /** Why it cannot start. The wizard shows it beside the columns; REST refuses with it. */
  obstacle?: AppError;
}

export function openQuestion({ profile, field, date_order, decimal_mark }: MappedColumn): AppError | undefined {
  if (field && isDateType(field.type) && !date_order && needsDateOrder(profile)) return askForDateOrder(profile);
  if (field && isNumberType(field.type) && !decimal_mark && needsDecimalMark(profile))
    return askForDecimalMark(profile);
  return undefined;
}

export function canMatchOn(actor: Actor, collection: Destination["collection"], field: MappedColumn["field"]): boolean {
  if (!field || !fieldTypes[field.type].comparison || ["boolean", "multi_select", "relation"].includes(field.type))
    return false;
  // Matching would tell whether a guess at a private value is right.
  return isNewField(field) || mayReveal(actor, field, collection?.privacy_settings);
}

function findMatch(
  actor: Actor,
  { collection }: Destination,
  columns: MappedColumn[],
  name: string,
): string | AppError {
  const fields = columns.flatMap(({ field }) => field ?? []);
  const field = fields.find(({ key }) => key === name) ?? fields.find(({ key }) => squash(key) === squash(name));
  if (field && canMatchOn(actor, collection, field)) return field.key;
  const reason = field
    ? msg("imports.plan.cannot_match", { field: localise(field.label, actor.locale) })
    : msg("imports.plan.match_not_mapped", { field: name, fields: fields.map(({ key }) => key).join(", ") });
  return invalidField("match_on", reason);
}

/** The image field that uploaded photos go to, which is added when there is none. */
function photoField(
  actor: Actor,
  columns: MappedColumn[],
  { collection }: Destination,
): { key: string; added?: NewField } {
  const all = [...columns.flatMap(({ field }) => field ?? []), ...(collection?.fields ?? [])];
  const images = all.filter(({ type }) => type === "image");
  const field = images.find(({ key }) => namesAPhoto(key)) ?? images[0];
  if (field) return { key: field.key };
  const keys = new Set(all.map((each) => each.key));
  // An earlier import without photos leaves "Photo" as a text field of file names.
  const label = translate(
    msg(keys.has("photo") ? "imports.picture_field" : "imports.photo_field"),
    actor.workspace.locales[0],
  );
  const key = freeKey(label, keys);
  return { key, added: { key, label, type: "image" } };
}

function findObstacle(actor: Actor, { destination, columns, newFields }: Proposal): AppError | undefined {
  const { key, collection } = destination;
  if (!columns.some(({ field }) => field)) {
    const headers = columns.slice(0, 8).map(({ profile }) => `“${profile.header}”`);
    return invalidField("file", msg("imports.plan.nothing_mapped", { columns: headers.join(", ") }));
  }
  if (newFields.length && !can(actor, collectionPermissions.design)) {
    const fields = newFields.map(({ label }) => label).join(", ");
    return new AppError(
      "forbidden",
      collection ? msg("imports.plan.may_not_add_fields", { fields }) : msg("imports.plan.may_not_create", { key }),
    );
  }
  if ((collection?.fields.length ?? 0) + newFields.length > MAX_FIELDS) {
    return invalidField("file", msg("imports.plan.too_many_fields", { max: MAX_FIELDS }), "too_large");
  }
  return columns.map(openQuestion).find(Boolean);
}

/** Reads the whole file, so that a limit, a broken line or an ambiguous column is met before any row is written. */
export async function propose(
  actor: Actor,
  path: string,
  options: ImportOptions,
  hasPhotos: boolean,
): Promise<Proposal> {
  authorise(actor, collectionPermissions.write);
  const { workspace } = actor;
  const destination = await inWorkspace(actor, (context) => findDestination(context, options.collection));
  const expected = new Set(destination.collection?.fields.flatMap(namesOfField));
  const isExpected = (title: string): boolean => expected.has(squash(title));

  return withTable(path, { ...options, isExpected }, async (table) => {
    const { detected } = table;
    const unnamed = (letters: string): string =>
      translate(msg("imports.unnamed_column", { letters }), workspace.locales[0]);
    const { total, columns: profiles } = await profileTable(table, unnamed);
    const columns = mapColumns(profiles, {
      workspace,
      destination,
      options,
      hasPhotos,
      commaSeparated: detected.delimiter === "comma",
    });
    const photo = hasPhotos ? photoField(actor, columns, destination) : undefined;
    const match = options.match_on ? findMatch(actor, destination, columns, options.match_on) : null;
    const newFields = [
      ...columns.flatMap(({ field }) => (field && isNewField(field) ? field : [])),
      ...(photo?.added ? [photo.added] : []),
    ];

    const proposal: Proposal = {
      destination,
      options,
      detected,
      width: detected.format === "csv" && detected.header_row ? table.header.length : null,
      total,
      columns,
      newFields,
      matchKey: typeof match === "string" ? match : null,
      photoKey: photo?.key ?? null,
      notes: [...table.notes(), ...(total ? [] : [msg("imports.notes.no_rows")]), ...columnNotes(columns)],
    };
    return { ...proposal, obstacle: findObstacle(actor, proposal) ?? (match instanceof AppError ? match : undefined) };
  });
}

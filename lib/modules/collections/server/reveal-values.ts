import { z } from "zod";
import { AppError, found, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import {
  byCollectionSchema,
  type Field,
  type FieldValue,
  findField,
  formatValue,
  isPrivate,
  type Revealed,
  revealedSchema,
} from "../schema";
import { readBlueprint } from "./blueprint/open-blueprint";
import { customRecords } from "./custom-fields";
import { mayReveal, modeOf } from "./privacy/access";
import { relationTitles } from "./privacy/present";
import { formattingFor, isCustomSet, nameOf, type StoredCollection } from "./storage/collections";
import { versionsOf } from "./storage/edits";
import { fetchRecords } from "./storage/records";

const MOST_RECORDS = 500;

function fieldsNamed(collection: StoredCollection, names?: string[]): Field[] {
  const known = collection.fields.map(({ key }) => key).join(", ");
  const named = names?.map((field) => {
    const match = findField(collection, field);
    if (!match) throw invalidField("fields", msg("collections.value.unknown_field", { field, fields: known }));
    return match;
  });
  return [...new Set(named ?? collection.fields)].filter(isPrivate);
}

async function textMaker(
  context: Context,
  field: Field,
  values: (FieldValue | undefined)[],
): Promise<(value: FieldValue | null) => string> {
  if (field.type !== "relation") return (value) => formatValue(field, value, formattingFor(context));
  const titles = await relationTitles(
    context,
    field,
    values.filter((value) => typeof value === "string"),
  );
  return (value) => titles.get(value as string) ?? "";
}

export const revealValues = defineOperation({
  name: "private_values.reveal",
  summary: "Get the real values of private fields: those named, or all that you may reveal. Each is logged.",
  permission: collectionPermissions.read,
  route: { method: "POST", path: "/collections/{key}/reveal" },
  input: byCollectionSchema.extend({
    record_ids: z.array(idSchema).min(1).max(MOST_RECORDS),
    fields: z.array(z.string()).min(1).max(200).optional(),
    /** A version from the first record's history, in place of the present values. */
    version: z.number().int().min(1).optional(),
    /** For the log: the screen that asked, and what the person did there. */
    page: z.string().max(2000).optional(),
    trigger: z.enum(["click", "hover", "toggle", "edit", "form", "api"]).default("api"),
  }),
  output: z.array(revealedSchema),
  audited: false,
  async run(context, { key, record_ids, fields, version, page, trigger }) {
    const collection = await readBlueprint(context, key);
    const settings = collection.privacy_settings;
    let records = await (isCustomSet(collection) ? customRecords : fetchRecords)(context, collection, record_ids);
    const first = found(records[0], msg("collections.errors.record_not_found"));
    if (version) {
      const earlier = (await versionsOf(context, collection, first)).find((each) => each.version === version);
      records = [{ ...first, values: found(earlier, msg("collections.errors.no_version")).values }];
    }
    const revealed: Revealed[] = [];

    for (const field of fieldsNamed(collection, fields)) {
      const label = nameOf(context, field);
      const allowed = records.filter((record) => mayReveal(context.actor, field, settings, record));
      if (fields && !allowed.length)
        throw new AppError("forbidden", msg("privacy.errors.not_allowed", { field: label }));
      const textOf = await textMaker(
        context,
        field,
        allowed.map(({ values }) => values[field.id]),
      );
      for (const { id, values } of allowed) {
        const value = values[field.id] ?? null;
        revealed.push({ record_id: id, field: field.key, value, text: textOf(value) });
        // A page's query string may hold what was searched for, which may be a private value.
        const after = {
          field: field.key,
          page: page?.split(/[?#]/)[0],
          mode: modeOf(field, settings),
          trigger,
          version,
        };
        context.audit({ target_id: id, record_id: id, label: `${nameOf(context, collection)}: ${label}`, after });
      }
    }
    return revealed;
  },
});

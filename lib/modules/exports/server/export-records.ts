import { invalidField } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import { exportQuerySchema, type Selection } from "@/lib/core/paging";
import { byCollectionSchema, type Collection, type Field, findField } from "@/lib/modules/collections/schema";
import { listRecords, loadCollection, streamRecords } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { type Cell, tableDownload } from "@/lib/platform/tables";
import { exportPermissions } from "../manifest";
import { columnHeader, imagesOf, recordCell, recordColumns } from "./record-columns";

/** Keys that name no field are passed over, since a screen has columns of its own. */
function chosenFields(collection: Collection, keys: string[] | undefined): Field[] {
  const fields = keys?.flatMap((key) => findField(collection, key) ?? []) ?? collection.fields;
  if (fields.length || !keys) return fields;
  const options = collection.fields.map(({ key }) => key).join(", ");
  throw invalidField("columns", msg("core.validation.one_of", { options }));
}

export const exportRecords = defineOperation({
  name: "records.export",
  summary: "Export a collection's records as CSV or XLSX. Private values are masked unless the role may export them.",
  permission: exportPermissions.records,
  route: { method: "GET", path: "/collections/{key}/export" },
  input: exportQuerySchema.extend(byCollectionSchema.shape),
  output: downloadSchema,
  async run(context, { key, format, columns: keys, ids, except = [], ...scope }) {
    const { actor, workspace } = context;
    const collection = await loadCollection(context, key);
    // Refuses a bad filter or sort now, while a refusal can still be sent in place of the file.
    const { meta } = await listRecords.within(context, { key, ...scope, per_page: 1 });
    const fields = chosenFields(collection, keys);
    const columns = recordColumns(fields, workspace);
    const selection: Selection = ids ? { ids } : { matching: scope, except };
    const name = localise(collection.name, actor.locale, ...workspace.locales);
    const total = ids?.length ?? meta.total ?? undefined;
    context.audit({ target_id: collection.id, label: name, after: { format, rows: total } });

    async function* batches(): AsyncGenerator<Cell[][]> {
      const options = { privacy: "export" as const, fields: fields.map(({ id }) => id) };
      for await (const records of streamRecords(actor, key, selection, options)) {
        const images = fields.some(({ type }) => type === "image")
          ? await inWorkspace(actor, (inner) => imagesOf(inner, fields, records))
          : new Map();
        yield records.map((record) => columns.map((column) => recordCell(column, record, { workspace, images })));
      }
    }
    const header = columns.map((column) => columnHeader(column, workspace));
    return tableDownload({ name, header, batches: batches(), total }, format);
  },
});

import type { Actor } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { type Message, msg, translate } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { byIdSchema } from "@/lib/core/schemas";
import { tableFormatSchema } from "@/lib/core/table-format";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { findField, isPrivate, STAND_IN } from "@/lib/modules/collections/schema";
import { givesAway, loadCollection, mayReveal } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import type { ImportIssue } from "@/lib/platform/db";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { type Cell, tableDownload } from "@/lib/platform/tables";
import { importPermissions } from "../manifest";
import { KEEP_REJECTED_DAYS } from "../shared/limits";
import { planSchema } from "./plan/plan";
import { loadImport } from "./present-import";

const ISSUES_PER_BATCH = 2000;

/** Each rejected row's errors together, however the batches fall. */
async function* errorsByRow(actor: Actor, id: string): AsyncGenerator<ImportIssue[][]> {
  let open: ImportIssue[] = [];
  for (;;) {
    const where = { import_id: id, kind: "error", id: { gt: open.at(-1)?.id ?? "" } };
    const issues = await inWorkspace(actor, ({ db }) =>
      db.importIssue.findMany({ where, orderBy: { id: "asc" }, take: ISSUES_PER_BATCH }),
    );
    if (!issues.length) return yield open.length ? [open] : [];
    const rows: ImportIssue[][] = [];
    for (const issue of issues) {
      if (open.length && open[0]?.row !== issue.row) rows.push(open.splice(0));
      open = [...open, issue];
    }
    yield rows;
  }
}

export const downloadRejectedRows = defineOperation({
  name: "imports.download_rejected",
  summary: "Download an import's rejected rows with their row number, column and reason, to mend and import again.",
  permission: importPermissions.run,
  route: { method: "GET", path: "/imports/{id}/rejected" },
  input: byIdSchema.extend({ format: tableFormatSchema }),
  output: downloadSchema,
  async run(context, { id, format }) {
    const { actor } = context;
    const row = await loadImport(context, id);
    if (!row.keeps_rows)
      throw new AppError("not_found", msg("imports.errors.rows_expired", { days: KEEP_REJECTED_DAYS }));
    const collection = await loadCollection(context, row.collection_id ?? "");
    const { columns, width } = planSchema.parse(row.plan);
    const fields = columns.map(({ field_id }) => (field_id ? findField(collection, field_id) : undefined));
    const secret = collection.fields.filter(isPrivate);
    const hidden = secret.filter(
      (field) =>
        !(can(actor, collectionPermissions.exportPrivate) && mayReveal(actor, field, collection.privacy_settings)),
    );
    const revealed = secret.filter((field) => fields.includes(field) && !hidden.includes(field)).map(({ key }) => key);
    context.audit({
      target_id: id,
      label: row.file_name,
      after: revealed.length ? { private_fields: revealed } : undefined,
    });
    const say = (message: Message): string => translate(message, actor.locale);

    function toCells(errors: ImportIssue[]): Cell[] {
      const cells = (errors.find((error) => error.cells)?.cells ?? []) as string[];
      const surplus = width === null ? [] : cells.slice(width).filter(Boolean);
      // A stray or missing separator shifts cells, so a private value could be under any header.
      const shifted = hidden.length > 0 && width !== null && (surplus.length > 0 || cells.length < width);
      const show = (text: string | undefined, conceal: boolean): Cell =>
        text && (conceal || shifted) ? STAND_IN : text;
      const values = columns.flatMap(({ index }, i) =>
        fields[i] && (!isPrivate(fields[i]) || hidden.includes(fields[i]))
          ? [{ field: fields[i], text: cells[index] ?? "" }]
          : [],
      );
      return [
        errors[0]?.row,
        [...new Set(errors.flatMap(({ column }) => column ?? []))].join("; "),
        errors.map(({ message }) => say(message as unknown as Message)).join(" "),
        ...columns.map(({ index, field_id }, i) => {
          const [field, text] = [fields[i], cells[index]];
          // A field that was removed since took its values with it, and may have been private.
          if (!field) return show(text, field_id !== null || hidden.length > 0);
          return show(text, hidden.includes(field) || (field.type === "image" && givesAway(text ?? "", values)));
        }),
        ...surplus.map((text) => show(text, false)),
      ];
    }
    async function* batches(): AsyncGenerator<Cell[][]> {
      for await (const rows of errorsByRow(actor, id)) yield rows.map(toCells);
    }

    const header = [
      say(msg("imports.rejected.row")),
      say(msg("imports.rejected.column")),
      say(msg("imports.rejected.reason")),
    ];
    const name = say(msg("imports.rejected.file_name", { name: row.file_name.replace(/\.\w{1,4}$/, "") }));
    return tableDownload(
      { name, header: [...header, ...columns.map((column) => column.header)], batches: batches() },
      format,
    );
  },
});

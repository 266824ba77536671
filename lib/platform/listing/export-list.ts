import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { ExportQuery } from "@/lib/core/paging";
import type { Context } from "../context";
import type { Download } from "../http/files";
import { type Cell, tableDownload } from "../tables";
import type { Model, Where } from "./declaration";
import type { FindWindow, List } from "./define-list";

export interface ExportColumn<T> {
  /** The same key as the screen's column, so that the export follows what is shown. */
  key: string;
  header: string;
  cell(row: T): Cell;
}

interface ListExport<M extends Model, T> {
  /** Names the file. */
  name: string;
  find(window: FindWindow<M>, context: Context): Promise<T[]>;
  columns: ExportColumn<NoInfer<T>>[];
  base?: Where<M>;
}

/** Streams what a list's query matches as CSV or XLSX. */
export async function exportList<M extends Model, T>(
  context: Context,
  list: List<M>,
  query: ExportQuery,
  { name, find, columns: all, base }: ListExport<M, T>,
): Promise<Download> {
  // Keys that the export lacks are passed over: a screen has columns, such as a picture, that a sheet cannot hold.
  const columns = query.columns?.flatMap((key) => all.filter((column) => column.key === key)) ?? all;
  if (!columns.length) {
    throw invalidField("columns", msg("core.validation.one_of", { options: all.map(({ key }) => key).join(", ") }));
  }
  const selection = query.ids ? { ids: query.ids } : { matching: { filter: {} }, except: query.except ?? [] };
  const selected = await list.selected(context, selection, base);
  // Also refuses a bad filter or sort now, while a refusal can still be sent in place of the file.
  const { meta } = await list.page(context, { ...query, page: 1, per_page: 1 }, async () => [], selected);

  async function* batches(): AsyncGenerator<Cell[][]> {
    for await (const rows of list.batches(context.actor, query, find, selected)) {
      yield rows.map((row) => columns.map((column) => column.cell(row)));
    }
  }
  const header = columns.map((column) => column.header);
  return tableDownload({ name, header, batches: batches(), total: meta.total ?? undefined }, query.format);
}

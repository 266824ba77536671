import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { TableFormat } from "@/lib/core/table-format";
import type { Download } from "../http/files";
import type { Table } from "./table";
import { writeCsv } from "./write-csv";
import { MAX_XLSX_ROWS, writeXlsx } from "./write-xlsx";
import { XLSX_TYPE } from "./xlsx-parts";

/**
 * A table as a streamed file. Its batches are read after the operation commits, so each opens its own
 * transaction. Give `total` where the rows may be more than a workbook holds.
 */
export function tableDownload(table: Table & { total?: number }, format: TableFormat): Download {
  const name = `${table.name}.${format}`;
  if (format === "csv") return { name, type: "text/csv; charset=utf-8", body: writeCsv(table) };
  if ((table.total ?? 0) > MAX_XLSX_ROWS) {
    throw invalidField("format", msg("exports.too_many_rows", { max: MAX_XLSX_ROWS }), "too_large");
  }
  return { name, type: XLSX_TYPE, body: writeXlsx(table) };
}

import { z } from "zod";
import {
  exportQuerySchema,
  listQuerySchema,
  optionsQuerySchema,
  filterOptionSchema,
  pageSchema,
} from "@/lib/core/paging";
import { type Catalogue, type MessageKey, msg, translate } from "@/lib/core/messages";
import type { Import } from "@/lib/platform/db";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineList, type ExportColumn, exportList, messageLabels } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import type { Cell } from "@/lib/platform/tables";
import { importPermissions } from "../manifest";
import { importSummarySchema } from "../shared/report";
import { presentSummary, STARTED } from "./present-import";

type HistoryColumn = keyof Catalogue["imports"]["history"];

const statusLabel = messageLabels({
  pending: "imports.status.pending",
  processing: "imports.status.processing",
  completed: "imports.status.completed",
  failed: "imports.status.failed",
  cancelled: "imports.status.cancelled",
});

const list = defineList({
  model: "import",
  search: ["file_name", "collection_name", "actor_name"],
  sorts: {
    file_name: "file_name",
    collection: "collection_name",
    created: "created",
    updated: "updated",
    rejected: "rejected",
    created_at: "created_at",
  },
  defaultSort: "-created_at",
  filters: {
    status: { column: "status", label: statusLabel },
    collection: { column: "collection_name" },
    actor: { column: "actor_name" },
  },
});

export const listImports = defineOperation({
  name: "imports.list",
  summary: "List imports, newest first.",
  permission: importPermissions.run,
  route: { method: "GET", path: "/imports" },
  input: listQuerySchema,
  output: pageSchema(importSummarySchema),
  run: (context, query) =>
    list.page(
      context,
      query,
      async (window) => (await context.db.import.findMany(window)).map((row) => presentSummary(row, context.actor)),
      STARTED,
    ),
});

export const listImportOptions = defineOperation({
  name: "imports.options",
  summary: "List a filter's options, with counts, for /imports.",
  permission: importPermissions.run,
  route: { method: "GET", path: "/imports/options/{field}" },
  input: optionsQuerySchema,
  output: z.array(filterOptionSchema),
  run: (context, query) => list.options(context, query, STARTED),
});

export const exportImports = defineOperation({
  name: "imports.export",
  summary: "Export the history of imports as CSV or XLSX.",
  permission: importPermissions.run,
  route: { method: "GET", path: "/imports/export" },
  input: exportQuerySchema,
  output: downloadSchema,
  run(context, query) {
    const say = (key: MessageKey): string => translate(msg(key), context.actor.locale);
    const column = (key: HistoryColumn, cell: (row: Import) => Cell): ExportColumn<Import> => ({
      key,
      header: say(`imports.history.${key}`),
      cell,
    });
    return exportList(context, list, query, {
      name: say("imports.label"),
      base: STARTED,
      find: (window, { db }) => db.import.findMany(window),
      columns: [
        column("file_name", (row) => row.file_name),
        column("collection", (row) => row.collection_name),
        column("status", (row) => statusLabel(row.status, context)),
        ...(["created", "updated", "rejected"] as const).map((key) => column(key, (row) => row[key])),
        column("actor", (row) => row.actor_name),
        column("created_at", (row) => row.created_at.toISOString()),
      ],
    });
  },
});

import type { Actor } from "@/lib/core/actor";
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import { exportQuerySchema, listQuerySchema, pageSchema } from "@/lib/core/paging";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineList, defineOptions, exportList, messageLabels } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { permissions } from "../manifest";
import { fileRowSchema } from "../schema";
import { presentFile, toStoredFile } from "./stored-file";

/** Files from private fields are never in the library, whoever asks: seeing one takes a logged reveal. */
export const IN_LIBRARY = { audience: { equals: Prisma.DbNull } };

const say = (key: MessageKey, { locale }: Actor): string => translate(msg(key), locale);

export const fileList = defineList({
  model: "file",
  search: ["name"],
  sorts: { name: "name", size: "size", created_at: "id" },
  defaultSort: "-created_at",
  filters: {
    kind: {
      column: "kind",
      label: messageLabels({
        image: "files.kinds.image",
        pdf: "files.kinds.pdf",
        font: "files.kinds.font",
        video: "files.kinds.video",
      }),
    },
    use: {
      where: (value) => ({ uses: value === "used" ? { some: {} } : { none: {} } }),
      options: ({ actor }) =>
        (["used", "unused"] as const).map((value) => ({ value, label: say(`files.use.${value}`, actor) })),
    },
    created_at: { column: "created_at" },
  },
});

async function findRows({ db, actor }: Context, window: Prisma.FileFindManyArgs) {
  const rows = await db.file.findMany(window);
  const where = { file_id: { in: rows.map(({ id }) => id) } };
  const groups = await db.fileUse.groupBy({ by: "file_id", where, _count: true });
  const counts = new Map(groups.map((group) => [group.file_id, group._count]));
  return rows.map((row) => ({ ...presentFile(toStoredFile(row), actor), use_count: counts.get(row.id) ?? 0 }));
}

export const listFiles = defineOperation({
  name: "files.list",
  summary: "List the media library, newest first.",
  permission: permissions.read,
  route: { method: "GET", path: "/files" },
  input: listQuerySchema,
  output: pageSchema(fileRowSchema),
  run: (context, query) => fileList.page(context, query, (window) => findRows(context, window), IN_LIBRARY),
});

export const fileOptions = defineOptions(
  { ...fileList, options: (context, query) => fileList.options(context, query, IN_LIBRARY) },
  listFiles,
);

export const exportFiles = defineOperation({
  name: "files.export",
  summary: "Export the media library's list as CSV or XLSX.",
  permission: permissions.read,
  route: { method: "GET", path: "/files/export" },
  input: exportQuerySchema,
  output: downloadSchema,
  run: (context, query) =>
    exportList(context, fileList, query, {
      name: say("files.label", context.actor),
      base: IN_LIBRARY,
      find: (window, batch) => findRows(batch, window),
      columns: [
        { key: "name", header: say("files.columns.name", context.actor), cell: (file) => file.name },
        { key: "kind", header: say("files.columns.kind", context.actor), cell: (file) => file.type },
        { key: "size", header: say("files.columns.bytes", context.actor), cell: (file) => file.size },
        { key: "use", header: say("files.columns.use", context.actor), cell: (file) => file.use_count },
        {
          key: "created_at",
          header: say("files.columns.added", context.actor),
          cell: (file) => file.created_at.toISOString(),
        },
      ],
    }),
});

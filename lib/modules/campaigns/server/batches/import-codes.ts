import { z } from "zod";
import { idSchema } from "@/lib/core/schemas";
import { uploadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../../manifest";
import { codeBatchSchema, codeRulesSchema, normaliseCode } from "../../schema";
import { openBatch, presentBatch } from "./batch-rows";
import { insertCodes } from "./insert-codes";
import { defineListedJob } from "./listed-job";
import { type FileCode, readCodeFile } from "./read-code-file";

const MAX_FILE_BYTES = 50 * 1024 * 1024;

export const codeImport = defineListedJob<FileCode>("codes.import", 10_000, async (context, batch, rows) => {
  const usable = rows.flatMap(([, code, problem]) => (problem ? [] : { code }));
  const added = await insertCodes(context, batch, usable);
  return rows.flatMap(([row, code, problem]) =>
    !problem && added.has(normaliseCode(code)) ? [] : { row, code, reason: problem ?? "exists" },
  );
});

export const importCodes = defineOperation({
  name: "codes.import",
  summary: "Add the codes in a text, CSV or XLSX file. The batch names the duplicates and other rows that it skips.",
  permission: campaignPermissions.writeCodes,
  route: {
    method: "POST",
    path: "/campaigns/{id}/codes/import",
    status: 202,
    uploads: { file: { maxBytes: MAX_FILE_BYTES } },
  },
  input: codeRulesSchema.extend({
    id: idSchema,
    file: uploadSchema,
    column: z.string().trim().max(200).optional().describe("A heading, or a number from 1 when there are no headings."),
  }),
  output: codeBatchSchema,
  prepare: (_actor, { file, column }) => readCodeFile(file.path, column),
  async run(context, { id, file, column: _column, ...rules }, codes) {
    const order = { kind: "imported", total_count: codes.length, source_name: file.name.slice(0, 200).toWellFormed() };
    const batch = await openBatch(context, id, rules, order);
    await codeImport.start(context, batch, codes);
    return presentBatch(context, batch);
  },
});

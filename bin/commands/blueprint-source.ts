import { json } from "node:stream/consumers";
import { z } from "zod";
import { parse } from "@/lib/core/validation";
import { generateInputSchema, removeInputSchema } from "@/lib/modules/architect/schema";
import { packageRoot } from "@/lib/platform/package-root";
import { printReport } from "../make/resource/print-report";
import { generate, remove } from "../make/resource/run";
import { say } from "../say";

export async function removeResource(
  table: string,
  { yes, dropTable, migrate }: { yes?: boolean; dropTable?: boolean; migrate?: boolean },
): Promise<void> {
  const report = await remove(
    packageRoot(),
    parse(removeInputSchema, { table, drop_table: dropTable, migrate, dry_run: !yes }),
  );
  if (!yes) {
    for (const { path, status } of report.files) console.log(`would be ${status}  ${path}`);
  }
  printReport(report, {});
  if (!yes && !report.problems.length) say("To go ahead, add --yes.");
}

const requestSchema = z.object({
  generate: generateInputSchema.optional(),
  remove: removeInputSchema.optional(),
  locale: z.string(),
});

/** The wizard's way in: a request on standard input, and a report as the last line of output. */
export async function answer(): Promise<void> {
  const request = parse(requestSchema, await json(process.stdin));
  const [root, { locale }] = [packageRoot(), request];
  if (request.generate) console.log(`\n${JSON.stringify(await generate(root, request.generate, locale))}`);
  if (request.remove) console.log(`\n${JSON.stringify(await remove(root, request.remove, locale))}`);
}

import { authorise, type Context } from "@/lib/platform/context";
import { collectionPermissions } from "../manifest";
import { lockCollection } from "./storage/collections";
import { inChunks } from "./storage/records";
import { applyRows, type WriteOptions, type WriteResult, type WriteRow } from "./write/apply-rows";

/**
 * Creates and updates many records under the form's rules, with a result for each row: a bad row never throws.
 * It writes no audit entry and no webhook event, since the caller reports the whole job once.
 */
export async function writeRecords(
  context: Context,
  key: string,
  rows: WriteRow[],
  options: Pick<WriteOptions, "source" | "dryRun" | "keepTranslations"> = {},
): Promise<WriteResult[]> {
  authorise(context.actor, collectionPermissions.write);
  const collection = await lockCollection(context, key);
  // A dry run leaves nothing for the next chunk to clash with, so it is checked whole.
  const chunks = options.dryRun ? [rows] : inChunks(rows, 5000);
  const results: WriteResult[][] = [];
  for (const chunk of chunks) results.push(await applyRows(context, collection, chunk, options));
  return results.flat();
}

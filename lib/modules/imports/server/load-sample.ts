import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Actor } from "@/lib/core/actor";
import { findCollection } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { toUpload } from "@/lib/platform/http/files";
import { createImport } from "./create-import";

const KEY = "sample_volunteers";

/** Untidy on purpose, so that its report has something to show. */
const TABLE = `Sample data: these volunteers are invented

Badge No;Name;Available from;Hours a week;Has a car
0041;Marit Sandvik;14/09/2026;3,5;yes
0042;Tobias Achterberg;01/10/2026;2;no
0043;Leila Farrokhzad;21/09/2026;4;yes
0042;Tobias Achterberg;01/10/2026;2;no
0044;Kofi Amankwah;05/10/2026;1,5;no
`;

export async function loadSample(actor: Actor): Promise<void> {
  if (await inWorkspace(actor, (context) => findCollection(context, KEY))) return;
  const folder = await mkdtemp(join(tmpdir(), "tungsten-sample-"));
  try {
    const path = join(folder, "table");
    await writeFile(path, TABLE);
    const file = toUpload({ name: "Volunteers (sample).csv", path, size: Buffer.byteLength(TABLE) });
    await createImport.call(actor, { file, collection: KEY, collection_name: "Volunteers", match_on: "badge_no" });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

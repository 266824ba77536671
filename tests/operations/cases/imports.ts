import { addDraftPhotos, createDraft, createImport } from "@/lib/modules/imports/server";
import { pool } from "@/lib/platform/db/client";
import { photo } from "../../support/imports";
import { upload } from "../../support/upload";
import { jobsDone } from "../../support/worker";

const table = () => upload("people.csv", "ID,Name\n1,Ana\n2,Bo,surplus\n");

async function finished({ owner }) {
  const { id } = await createImport.call(owner, { collection: "people", file: await table() });
  await jobsDone();
  return { id };
}

async function draft({ owner }) {
  const { id } = await createDraft.call(owner, { file: await table() });
  await addDraftPhotos.call(owner, { id, photos: await upload("1.jpg", await photo(10)) });
  return { id, collection: "people" };
}

export const cases = {
  "imports.create": async () => ({ collection: "people", file: await table() }),
  "imports.list": finished,
  "imports.options": async (workspace) => ({ ...(await finished(workspace)), field: "status" }),
  "imports.export": finished,
  "imports.get": finished,
  "imports.list_issues": finished,
  "imports.download_rejected": finished,
  "imports.undo": finished,
  async "imports.cancel"(workspace) {
    const { id } = await finished(workspace);
    // The worker would finish a real one before the test could ask.
    await pool().query("UPDATE imports SET status = 'processing' WHERE id = $1", [id]);
    return { id };
  },
  "imports.start": draft,
  "import_drafts.create": async () => ({ file: await table() }),
  "import_drafts.add_photos": async (workspace) => ({
    ...(await draft(workspace)),
    photos: await upload("2.jpg", await photo(10)),
  }),
  "import_drafts.clear_photos": draft,
  "import_drafts.get_photo": async (workspace) => ({ ...(await draft(workspace)), index: 0 }),
  "import_drafts.preview": draft,
  "import_drafts.delete": draft,
  "records.export": async (workspace) => ({ ...(await finished(workspace)), key: "people" }),
};

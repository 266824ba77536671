import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createImport } from "@/lib/modules/imports/server";
import { tidyImports } from "@/lib/modules/imports/server/tidy-imports";
import { pool } from "@/lib/platform/db/client";
import { importer } from "../../support/imports";
import { form } from "../../support/rest";
import { upload } from "../../support/upload";
import { useWorker } from "../../support/worker";

useWorker();

const draftOf = ({ succeed }, contents) =>
  succeed("POST", "/import-drafts", form({ file: new File([contents], "a.csv") }));

test("a preview asks what it must, changes nothing, and foretells the import exactly", async () => {
  const session = await importer();
  const { succeed, until, values, api, as } = session;
  await session.run("ID,Name\n01,Ana\n02,Bo");
  const { id } = await draftOf(session, "ID;Name;Born\n01;Ana;\n02;Bob;01/02/2003\n03;Cy;\n03;Di;");
  const path = `/import-drafts/${id}`;
  const options = { collection: "people", match_on: "id", columns: [{ index: 2, type: "date" }] };

  const asking = await succeed("POST", `${path}/preview`, options);
  expect(asking).toMatchObject({ trial: null, suggested_match: "id", detected: { delimiter: "semicolon" } });
  expect(asking.columns[2].doubt).toMatchObject({ open: true, readings: { dmy: "2003-02-01", mdy: "2003-01-02" } });
  expect((await api("POST", `${path}/start`, options)).status).toBe(422);

  const answered = { ...options, date_order: "dmy" };
  const { trial } = await succeed("POST", `${path}/preview`, answered);
  expect(trial.counts).toEqual({ created: 1, updated: 1, unchanged: 1, rejected: 1 });
  expect(await values()).toEqual([
    { id: "01", name: "Ana" },
    { id: "02", name: "Bo" },
  ]);
  expect((await (await as("admin")).api("POST", `${path}/preview`, answered)).status).toBe(404);

  await succeed("POST", `${path}/start`, answered);
  expect(await until(id, ({ finished_at }) => finished_at)).toMatchObject(trial.counts);
  expect((await api("POST", `${path}/start`, answered)).status).toBe(404);
});

test.each([
  ["Phone number", null],
  ["Room No", null],
  ["Parent ID", null],
  ["StudentID", "studentid"],
  ["Badge #", "badge"],
])("only a number that is a person's own is suggested for recognising them: %s", async (header, suggested) => {
  const session = await importer();
  const { id } = await draftOf(session, `Name,${header}\nAna,101\nBo,102\nCy,103`);
  const preview = await session.succeed("POST", `/import-drafts/${id}/preview`, { collection: "people" });
  expect(preview.suggested_match).toBe(suggested);
});

test("old drafts and old rejected rows are removed, and recent ones are not", async () => {
  const session = await importer();
  const { workspace, run, api } = session;
  const [oldDraft, newDraft] = [await draftOf(session, "A\n1"), await draftOf(session, "A\n1")];
  const [oldImport, newImport] = [await run("A,B\n1,2\n1,2,3"), await run("A,B\n1,2\n1,2,3")];
  await pool().query(
    "UPDATE imports SET created_at = created_at - interval '31 days', finished_at = finished_at - interval '31 days' WHERE id = ANY($1)",
    [[oldDraft.id, oldImport.id]],
  );

  await tidyImports.job.run({ actor: workspace.owner, attempt: 1 }, {});
  const kept = ({ id }) => existsSync(join(process.env.DATA_DIR, "files", workspace.id, "imports", id));
  expect([kept(oldDraft), kept(newDraft)]).toEqual([false, true]);
  const { rows } = await pool().query(
    "SELECT import_id FROM import_issues WHERE workspace_id = $1 AND cells IS NOT NULL",
    [workspace.id],
  );
  expect(rows).toEqual([{ import_id: newImport.id }]);
  expect((await api("GET", `/imports/${oldImport.id}/rejected`)).body.message).toMatch(/30 days/);
});

test("a finished import notifies the person who started it", async () => {
  const { workspace, until } = await importer();
  const { id } = await createImport.call(workspace.owner, {
    collection: "people",
    file: await upload("term.csv", "A\n1"),
  });
  await until(id, ({ finished_at }) => finished_at);
  const { rows } = await pool().query("SELECT n::text FROM notifications n WHERE workspace_id = $1", [workspace.id]);
  expect(rows).toEqual([{ n: expect.stringContaining(`/imports/${id}`) }]);
});

test("rejected rows that were downloaded in Arabic import again without the report's own columns", async () => {
  const { define, run, values } = await importer();
  await define([
    { key: "class", label: "الصف" },
    { key: "seat", type: "integer" },
  ]);
  await run("الصف,العمود,السبب,الصف,Seat\n2,Seat,ليس عددًا,الخامس,12");
  expect(await values()).toEqual([{ class: "الخامس", seat: 12 }]);
});

import { expect, test } from "vitest";
import { importer, photo, zipOf } from "../../support/imports";
import { useWorker } from "../../support/worker";

useWorker();

const privacy = { mode: "mask", roles: ["owner"] };

test("importing one language of a private field leaves its others alone", async () => {
  const { define, add, as, values } = await importer({ locales: ["en", "ar"] });
  await define([{ key: "id" }, { key: "note", translatable: true, privacy }]);
  await add({ id: "a", note: { en: "Nuts", ar: "مكسرات" } });
  await (await as("editor")).run("id,note\na,Eggs", { match_on: "id" });
  expect(await values()).toEqual([{ id: "a", note: { en: "Eggs", ar: "مكسرات" } }]);
});

test("an unmasked export imports again without a change or a warning", async () => {
  const { define, add, run, succeed, records } = await importer();
  await define([{ key: "name" }], "doctors");
  const [, twin] = [await add({ name: "Twin" }, "doctors"), await add({ name: "Twin" }, "doctors")];
  await define([
    { key: "id" },
    { key: "note", type: "long_text", privacy },
    { key: "doctor", type: "relation", collection: "doctors", privacy },
    { key: "photo", type: "image", privacy },
  ]);
  const { id } = await add({ id: "a", note: "  *** urgent\n", doctor: twin.id });
  await run("id,photo\na,x.jpg", { match_on: "id", photos: await zipOf({ "x.jpg": photo(11) }) });
  const before = await records();
  expect(before).toMatchObject([{ id, values: { photo: expect.stringMatching(/^file_/) } }]);

  const report = await run(await succeed("GET", "/collections/people/export"), { match_on: "id" });
  expect(report).toMatchObject({ unchanged: 1, warnings: [], errors: [] });
  expect(await records()).toEqual(before);
});

test("a workspace that masks for everyone still imports, and its rejected rows stay masked", async () => {
  const { define, run, succeed } = await importer();
  await define([
    { key: "name", required: true },
    { key: "pin", unique: true, privacy: { roles: ["owner"] } },
  ]);
  await succeed("PATCH", "/privacy", { mode: "hybrid" });
  await run("name,pin\nAna,1111");
  const report = await run("name,pin\nBo,2222\n,987654");
  expect(report).toMatchObject({ created: 1, rejected: 1 });
  expect(String(await succeed("GET", `/imports/${report.id}/rejected`))).not.toContain("987654");
});

test("removing a private field does not lay its rejected cells open", async () => {
  const { define, run, succeed, as } = await importer();
  const name = { key: "name", required: true };
  await define([name, { key: "room" }, { key: "pin", privacy }]);
  const { id } = await run("name,room,pin\n,Attic,marker");
  await succeed("PATCH", "/collections/people", { fields: [name, { key: "room" }], consent: true });
  const file = String(await (await as("editor")).succeed("GET", `/imports/${id}/rejected`));
  expect([file.includes("Attic"), file.includes("marker")]).toEqual([true, false]);
});

test("photos named after a private number give it away in no report, library or export", async () => {
  const { define, run, as } = await importer();
  await define([
    { key: "name", required: true },
    { key: "nik", privacy },
    { key: "photo", type: "image" },
  ]);
  const photos = await zipOf({ "98765401.jpg": photo(11), "98765403.jpg": photo(13), "98765409.jpg": photo(19) });
  const rows = ["Ana,98765401,98765401.jpg", "Bo,98765402,98765402.jpg", ",98765403,98765403.jpg"];
  const { id, ...report } = await run(["name,nik,photo", ...rows].join("\n"), { photos });
  expect(report).toMatchObject({ photos: 1, issue_counts: { error: 1, person_without_photo: 1, unused_photo: 1 } });

  const editor = await as("editor");
  for (const path of [`/imports/${id}`, `/imports/${id}/rejected`, "/files", "/collections/people/export"]) {
    const reply = await editor.succeed("GET", path);
    expect(Buffer.isBuffer(reply) ? String(reply) : JSON.stringify(reply), path).not.toContain("9876540");
  }
});

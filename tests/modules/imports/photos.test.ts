import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { serve } from "../../support/http-server";
import { importer, photo, zipOf } from "../../support/imports";
import { useWorker } from "../../support/worker";

process.env.OUTBOUND_ALLOW = "127.0.0.1";
useWorker();

/** Each record's photo, by its width. */
async function widths({ values, succeed }) {
  return Promise.all((await values()).map(async ({ photo: id }) => id && (await succeed("GET", `/files/${id}`)).width));
}

const rowsOf = (report, kind) =>
  report.warnings.filter((issue) => issue.kind === kind).map(({ row, message }) => row ?? message);

test("a file name finds its photo whatever the case, folder or extension, and the rest are listed", async () => {
  const session = await importer();
  const photos = await zipOf({
    "Photos/ANA.JPG": photo(11),
    "__MACOSX/Photos/._ANA.JPG": "resource fork",
    "Photos/.DS_Store": "clutter",
    "bo.png": photo(12, "png"),
    ["Zoë.jpg".normalize("NFD")]: photo(13),
    "7A/1.jpg": photo(14),
    "7B/1.jpg": photo(15),
    "broken.jpg": "not a photo",
    "stranger.jpg": photo(16),
  });
  const cells = ["ana.jpg", "C:\\Users\\me\\bo.jpeg", "Zoë", "7b/1.jpg", "1.jpg", "broken.jpg", "gone.jpg", ""];
  const report = await session.run(`Name,Photo\n${cells.map((cell) => `x,${cell}`).join("\n")}`, { photos });
  expect(await widths(session)).toEqual([11, 12, 13, 15, null, null, null, null]);
  expect(rowsOf(report, "person_without_photo")).toEqual([6, 7, 8, 9]);
  expect(rowsOf(report, "unused_photo")).toEqual(["“7A/1.jpg” matches no row.", "“stranger.jpg” matches no row."]);
  expect(await readdir(join(process.env.DATA_DIR, "files", session.workspace.id, "imports"))).toEqual([]);
});

test("dropped files are matched by ID rather than by a running number, and an image field is added", async () => {
  const session = await importer();
  const photos = [
    new File([await photo(12)], "2.jpg"),
    new File([await photo(13)], "003.JPEG"),
    new File([await photo(14)], "2026-4.jpg"),
  ];
  await session.run("No,Pupil ID,Name\n1,002,Ana\n2,003,Bo\n3,2026/4,Cy\n4,005,Di", { photos });
  expect(await widths(session)).toEqual([12, 13, 14, null]);
});

test("a photo is never given to someone who only might be its owner", async () => {
  const [byName, byNumber] = [await importer(), await importer()];
  await byName.run("Name\nAna\nSam Lee\nSam Lee", {
    photos: await zipOf({ "ana.jpg": photo(11), "sam lee.jpg": photo(12) }),
  });
  expect(await widths(byName)).toEqual([11, null, null]);
  await byNumber.run("ID,Photo\n1,\n2,1.jpg\n7,\n007,", {
    photos: await zipOf({ "1.jpg": photo(11), "007.jpg": photo(17) }),
  });
  expect(await widths(byNumber)).toEqual([null, 11, null, 17]);
});

test("importing again keeps the same photo, replaces a new one and stores nothing for a rejected row", async () => {
  const session = await importer();
  const file = "ID,Email\n1,a@example.com\n2,b@example.com\n3,c@example.com";
  await session.run(file, { photos: await zipOf({ "1.jpg": photo(11), "2.jpg": photo(12), "3.jpg": photo(13) }) });
  const photos = await zipOf({ "1.jpg": photo(11), "2.jpg": photo(22), "4.jpg": photo(24) });
  expect(await session.run(`${file}\n4,nope`, { photos, match_on: "id" })).toMatchObject({
    updated: 1,
    unchanged: 2,
    rejected: 1,
    warnings: [],
  });
  expect(await widths(session)).toEqual([11, 22, 13]);
  expect(await readdir(join(process.env.DATA_DIR, "files", session.workspace.id, "originals"))).toHaveLength(4);
});

test("photos can follow a roster that was imported without them", async () => {
  const { run, values, succeed } = await importer();
  const file = "ID,Photo\n1,IMG_7.jpg";
  await run(file);
  await run(file, { photos: await zipOf({ "img_7.jpg": photo(17) }), match_on: "id" });
  const [person] = await values();
  expect([person.photo, (await succeed("GET", `/files/${person.picture}`)).width]).toEqual(["IMG_7.jpg", 17]);
});

test("a ZIP that is damaged or unpacks too large is refused before anything is imported", async () => {
  const { send, api } = await importer();
  const zip = await zipOf({ "a.jpg": "a", "b.jpg": "b" }, { compression: "DEFLATE" });
  expect((await send("A\n1", { photos: zip.subarray(0, 60) })).body.message).toMatch(/damaged/);
  // Each entry's unpacked size, in the directory at the end.
  for (let at = zip.indexOf("PK\x01\x02"); at >= 0; at = zip.indexOf("PK\x01\x02", at + 1))
    zip.writeUInt32LE(3 * 2 ** 30, at + 24);
  expect(await send("A\n1", { photos: zip })).toMatchObject({
    status: 413,
    body: { message: expect.stringContaining("4 GB") },
  });
  expect((await api("GET", "/collections/people")).status).toBe(404);
});

test("a column of links is fetched in the background, once, and a failure is reported and costs no photo", async () => {
  const bytes = await photo(31);
  const { url, requests } = await serve(({ url }, response) =>
    url === "/ana" ? response.end(bytes) : response.writeHead(404).end(),
  );
  const session = await importer();
  const report = await session.run(`ID,Photo\n1,${url}/ana\n2,${url}/gone.jpg\n3,`);
  expect(report).toMatchObject({
    created: 3,
    photos: 1,
    warnings: [{ row: 3, message: expect.stringContaining("404") }],
  });
  expect((await session.values())[1].photo).toBeNull();
  expect(await widths(session)).toEqual([31, null, null]);
  expect(JSON.stringify(await session.succeed("GET", "/files"))).not.toContain(`${url}/ana`);
  expect(await session.run(`ID,Photo\n1,${url}/ana`, { match_on: "id" })).toMatchObject({ unchanged: 1 });
  expect(requests).toHaveLength(2);

  await session.run(`ID,Photo\n1,${url}/moved.jpg`, { match_on: "id" });
  expect((await widths(session))[0]).toBe(31);
});

test("a dead link costs no private photo, even when the importer may not see it", async () => {
  const bytes = await photo(31);
  const { url } = await serve(({ url }, response) =>
    url === "/ana" ? response.end(bytes) : response.writeHead(404).end(),
  );
  const session = await importer();
  await session.define([{ key: "id" }, { key: "photo", type: "image", privacy: { mode: "blur", roles: ["owner"] } }]);
  await session.run(`ID,Photo\n1,${url}/ana`);
  await (await session.as("editor")).run(`ID,Photo\n1,${url}/gone\n2,${url}/gone`, { match_on: "id" });
  expect(await widths(session)).toEqual([31, null]);
});

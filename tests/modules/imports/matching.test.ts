import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { importer } from "../../support/imports";
import { useWorker } from "../../support/worker";

useWorker();

const FIELDS = [
  { key: "staff_id", label: "Staff ID", unique: true },
  { key: "name", label: "Name", required: true },
  { key: "email", label: "Email", type: "email" },
  { key: "room", label: "Room" },
];

async function staff() {
  const session = await importer();
  await session.define(FIELDS);
  await session.run("Staff ID,Name,Email,Room\n00123,Sam Lee,sam@example.com,1\n00124,Sam Lee,lee@example.com,2");
  return session;
}

const byId = { match_on: "staff_id" };

describe("importing again", () => {
  test("updates matched records, adds the rest and leaves other fields alone", async () => {
    const { run, values } = await staff();
    const report = await run(
      " staff id ,NAME,E-mail,Shoe\n00123,Sam Li,,9\n00124,Sam Lee,lee@example.com,9\n00125,Ana,,9",
      byId,
    );
    expect(report).toMatchObject({ created: 1, updated: 1, unchanged: 1, rejected: 0 });
    expect(report.warnings).toMatchObject([{ message: expect.stringContaining("“Shoe”") }]);
    expect((await values())[0]).toEqual({ staff_id: "00123", name: "Sam Li", email: null, room: "1" });
  });

  test("can keep values where a cell is empty, and always does where a row stops short", async () => {
    const { run, values } = await staff();
    await run("Staff ID,Room\n00123,", { ...byId, keep_blanks: "true" });
    expect((await run("Staff ID,Name,Room\n00124,Bo", byId)).warnings[0].message).toMatch(/Row 2 has fewer cells/);
    expect((await values()).map(({ room }) => room)).toEqual(["1", "2"]);
  });

  test("never merges two people who share a name", async () => {
    const { run, values } = await staff();
    expect(await run("Name,Room\nSam Lee,9", { match_on: "name" })).toMatchObject({
      updated: 0,
      created: 0,
      rejected: 1,
    });
    expect((await values()).map(({ room }) => room)).toEqual(["1", "2"]);
  });

  test("takes 123 for the stored 00123, with a warning", async () => {
    const { run, values } = await staff();
    const report = await run("Staff ID,Name\n123,Sam Li", byId);
    expect(report).toMatchObject({ created: 0, updated: 1, warnings: [{ row: 2, column: "Staff ID" }] });
    expect(await run("Staff ID,Name\n124,Sam Lee")).toMatchObject({ created: 0, rejected: 1, warnings: [{ row: 2 }] });
    expect(await values()).toMatchObject([{ staff_id: "00123", name: "Sam Li" }, { staff_id: "00124" }]);
  });

  test.each([{}, byId])("names duplicates however far apart they are (%j)", async (options) => {
    const { run } = await staff();
    const filler = Array.from({ length: 2100 }, (_, i) => `x${i},Filler`).join("\n");
    const { errors, created } = await run(`Staff ID,Name\nÉ1,Ana\né1 ,Bo\n${filler}\nÉ1,Cy\n7,Di\n007,Ed`, options);
    expect(errors.map(({ row, message }) => [row, /row (\d+)/.exec(message)[1]])).toEqual([
      [3, "2"],
      [2104, "2"],
    ]);
    expect(created).toBe(2103);
  });

  test("names the earlier row whichever batch created or matched it", async () => {
    const { run } = await staff();
    await run("Staff ID,Name\nold,Before");
    const filler = Array.from({ length: 4100 }, (_, i) => `x${i},Filler`).join("\n");
    const file = `Staff ID,Name\nold,Ana\n${filler}\nold,Bo\nx0,Cy\nx2000,Di\nx3990,Ed`;
    const { errors, created, updated } = await run(file, byId);
    expect(errors.map(({ message }) => /row ([\d,]+)/.exec(message)[1])).toEqual(["2", "3", "2,003", "3,993"]);
    expect([created, updated]).toEqual([4100, 1]);
  });

  test("two imports of one file at the same time make each record once", async () => {
    const { define, run, values } = await importer();
    await define([{ key: "id" }]);
    const file = `ID\n${Array.from({ length: 50 }, (_, i) => `p${i}`).join("\n")}`;
    await Promise.all([run(file, { match_on: "id" }), run(file, { match_on: "id" })]);
    expect(await values()).toHaveLength(50);
  });

  test("remembers where a person sent a column", async () => {
    const { run, values } = await staff();
    const columns = JSON.stringify([
      { index: 1, field: "room" },
      { index: 2, field: null },
    ]);
    await run("Staff ID,Zimmer,Name\n00123,5,Wrong", { ...byId, columns });
    await run("name,ZIMMER,Staff ID\nWrong,6,00124", byId);
    expect(await values()).toMatchObject([
      { room: "5", name: "Sam Lee" },
      { room: "6", name: "Sam Lee" },
    ]);
  });

  test("is refused when it could not do what was asked", async () => {
    const { send, as } = await staff();
    expect((await send("Name\nAna", byId)).body.fields).toHaveProperty("match_on");
    expect((await send("Colour,Size\nred,9")).body.message).toMatch(/None of the columns/);
    expect((await (await as("editor")).send("A\n1", { collection: "fresh" })).status).toBe(403);
  });
});

describe("rejected rows", () => {
  test("come back with row, column and reason, and import once mended", async () => {
    const { run, succeed } = await staff();
    const report = await run(
      "Staff ID,Name,Email\n1,Ana,ana@example.com\n\n2,=Bo,nope\n3,Lee, Cy,cy@example.com\n4,Nul\0l,\n",
    );
    expect(report).toMatchObject({ created: 1, rejected: 3 });
    const file = await succeed("GET", `/imports/${report.id}/rejected`);
    expect(parse(file, { bom: true, relax_column_count: true }).slice(0, 3)).toEqual([
      ["Row", "Column", "Reason", "Staff ID", "Name", "Email"],
      ["4", "Email", "This is not a valid email address.", "2", "'=Bo", "nope"],
      ["5", "", expect.stringContaining("4 cells"), "3", "Lee", "Cy", "cy@example.com"],
    ]);
    expect(await run(file.toString().replace("nope", "bo@example.com"))).toMatchObject({ created: 2, rejected: 1 });
  });

  test("do not fill a field that happens to be called Row", async () => {
    const { define, run, succeed, values } = await importer();
    await define([
      { key: "row", label: "Row" },
      { key: "seat", type: "integer" },
    ]);
    const { id } = await run("Row,Seat\nF,twelve");
    await run(String(await succeed("GET", `/imports/${id}/rejected`)).replace("twelve", "12"));
    expect(await values()).toEqual([{ row: "F", seat: 12 }]);
  });

  test("do not show private values to someone who may not export them", async () => {
    const { define, as, succeed } = await importer();
    await define([
      { key: "name", required: true },
      { key: "pin", privacy: { mode: "mask", roles: ["owner"] } },
    ]);
    const editor = await as("editor");
    const report = await editor.run("Name,PIN\n,marker-1\nLee, Cy,marker-2\n");
    expect(`${JSON.stringify(report)}${await editor.succeed("GET", `/imports/${report.id}/rejected`)}`).not.toContain(
      "marker",
    );
    expect(String(await succeed("GET", `/imports/${report.id}/rejected`))).toContain("marker-1");
    expect((await editor.send("Name,PIN\nAna,1234", { match_on: "pin" })).status).toBe(422);
  });
});

test("a relation is found by its title, and never in another workspace", async () => {
  const [ours, theirs] = [await importer(), await importer()];
  for (const each of [ours, theirs]) await each.define([{ key: "name" }], "teams");
  const [blue] = await Promise.all(["Blue", "Twin", "Twin"].map((name) => ours.add({ name }, "teams")));
  const foreign = await theirs.add({ name: "Red" }, "teams");
  await ours.define([{ key: "name" }, { key: "team", type: "relation", collection: "teams" }]);

  const report = await ours.run(
    `Name,Team,workspace_id\nAna,blue,${theirs.workspace.id}\nBo,Red,\nCy,${foreign.id},\nDi,Twin,`,
  );
  expect(report.errors.map(({ row }) => row)).toEqual([3, 4, 5]);
  expect(await ours.values()).toEqual([{ name: "Ana", team: blue.id }]);
  expect(await theirs.values("teams")).toEqual([{ name: "Red" }]);
});

test("undo removes what an import made and restores what it changed, but not over a later edit", async () => {
  const { run, values, records, succeed, until, api } = await staff();
  const { id } = await run("Staff ID,Name,Room\n00123,Changed,\n00124,Changed,2\n00125,New,3", byId);
  await succeed("PATCH", `/collections/people/records/${(await records())[1].id}`, {
    values: { name: "Edited since" },
  });
  await succeed("POST", `/imports/${id}/undo`);
  const { undo } = await until(id, (report) => report.undo.status === "completed");
  expect(undo).toMatchObject({ trashed: 1, restored: 1, kept: 1 });
  expect(await values()).toMatchObject([{ name: "Sam Lee", room: "1" }, { name: "Edited since" }]);
  expect((await api("POST", `/imports/${id}/undo`)).status).toBe(409);
});

test("a table past a limit is refused at once, naming it", async () => {
  const { send } = await importer();
  expect(await send(`A\n${"x\n".repeat(500_001)}`)).toMatchObject({
    status: 413,
    body: { message: expect.stringContaining("500,000 rows") },
  });
  expect(await send(Buffer.alloc(50 * 2 ** 20 + 1, "a"))).toMatchObject({
    status: 413,
    body: { message: expect.stringContaining("50 MB") },
  });
});

test("an undo can remove the collection or the fields that its import made, unless they hold other data", async () => {
  const { run, succeed, until, api, add, types, records } = await importer();
  async function undo({ id }) {
    await succeed("POST", `/imports/${id}/undo`, { remove_made: true });
    return (await until(id, (report) => report.undo.status === "completed")).removal;
  }
  expect(await undo(await run("Name\nAna"))).toBe("collection");
  expect((await api("GET", "/collections/people")).status).toBe(404);

  const first = await run("Name\nAna");
  const columns = JSON.stringify([1, 2].map((index) => ({ index, type: "text" })));
  const second = await run("Name,Room,Town\nAna,A,Oslo\nBo,B,Bergen", { match_on: "name", columns });
  expect(second.made).toEqual({ collection: false, fields: 2 });
  await add({ name: "Cy", town: "Typed" });
  expect(await undo(second)).toBe("kept");
  expect(Object.keys(await types())).toEqual(["name", "town"]);
  expect(await undo(first)).toBe("kept");
  expect(await records()).toMatchObject([{ values: { town: "Typed" } }]);
});

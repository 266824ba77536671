import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { importer, photo, zipOf } from "../../support/imports";
import { useWorker } from "../../support/worker";
import { readBytes } from "./tables";

useWorker();

const AWKWARD = [
  "=1+1",
  "+44 20",
  "-",
  "@x",
  "'",
  "'=",
  '"',
  ",",
  ";",
  "\t",
  "007",
  "1,234",
  "01/02/2003",
  "TRUE",
  "_x0041_",
  "<&>",
  "é",
  "王",
  "😀",
  "ש",
  "\x01",
  " ",
];
const textOf = (parts) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 5 }).map((each) => each.join("").trim() || "x");
const instant = fc
  .date({ min: new Date("1850-01-01"), max: new Date("2100-01-01"), noInvalidDate: true })
  .map((date) => date.toISOString());
const OPTIONS = ["Red", "a, b", "x;y", "=z"];

const ARBITRARY = {
  text: textOf(AWKWARD),
  long_text: textOf([...AWKWARD, "\n", "\r\n", "\r"]),
  integer: fc.maxSafeInteger(),
  decimal: fc.oneof(
    fc.double({ noNaN: true, min: -1e12, max: 1e12 }).map((value) => value + 0),
    fc.integer({ min: 1001, max: 9999 }).map((n) => n / 1000),
  ),
  boolean: fc.boolean(),
  date: instant.map((iso) => iso.slice(0, 10)),
  datetime: instant,
  select: fc.constantFrom(...OPTIONS),
  multi_select: fc.uniqueArray(fc.constantFrom(...OPTIONS), { minLength: 1 }),
  email: fc.constantFrom("a@example.com", "-b@example.com"),
  phone: fc.constantFrom("+44 20 7946 0000", "0123456789"),
  json: fc.record({ note: textOf(AWKWARD), n: fc.integer() }),
};
const FIELDS = [
  { key: "code", label: "Code", unique: true },
  ...Object.keys(ARBITRARY).map((type) => ({
    key: type,
    label: `=${type}, "1"`,
    type,
    options: type.endsWith("select") ? OPTIONS : undefined,
  })),
];
const record = fc.record(
  Object.fromEntries(Object.entries(ARBITRARY).map(([type, values]) => [type, fc.option(values)])),
);

describe.each(["csv", "xlsx"])("exporting as %s", (format) => {
  test("and importing gives the same values elsewhere, and changes nothing at home", async () => {
    const property = fc.asyncProperty(fc.array(record, { minLength: 1, maxLength: 25, size: "max" }), async (rows) => {
      const { define, add, run, succeed, records, values } = await importer({ time_zone: "America/St_Johns" });
      await Promise.all([define(FIELDS), define(FIELDS, "copy")]);
      for (const [i, row] of rows.entries()) await add({ ...row, code: `00${i}` });
      const before = await records();
      const file = await succeed("GET", `/collections/people/export?format=${format}`);

      expect(await run(file, { collection: "copy" })).toMatchObject({ errors: [], warnings: [] });
      expect(await values("copy")).toEqual(before.map((each) => each.values));
      expect(await run(file, { match_on: "code" })).toMatchObject({ unchanged: rows.length, errors: [], warnings: [] });
      expect(await records()).toEqual(before);
    });
    await fc.assert(property, { seed: 5, numRuns: 5, endOnFailure: true });
  });

  test("keeps photos, relations, numbering and translations through a round trip", async () => {
    const { define, add, run, succeed, records, values } = await importer({ locales: ["en", "ar"] });
    await define([{ key: "name" }], "teams");
    const [, twin] = [await add({ name: "Twin" }, "teams"), await add({ name: "Twin" }, "teams")];
    await define([
      { key: "number", type: "auto_number", prefix: "P-", digits: 3 },
      { key: "role", label: "Role", translatable: true },
      { key: "team", type: "relation", collection: "teams" },
      { key: "photo", type: "image" },
    ]);
    await run(`Role,Role (ar),Team,Photo\nNurse,ممرضة,${twin.id},a.jpg`, {
      photos: await zipOf({ "a.jpg": photo(11) }),
    });
    const before = await records();
    const file = await succeed("GET", `/collections/people/export?format=${format}`);
    expect((await readBytes(file)).texts).toEqual([["P-001", "Nurse", "ممرضة", "Twin", "a.jpg"]]);
    expect(await run(file, { match_on: "number" })).toMatchObject({ unchanged: 1, warnings: [] });
    expect(await records()).toEqual(before);
    await run("Number,Role\nP-001,Doctor", { match_on: "number" });
    expect((await values())[0].role).toEqual({ en: "Doctor", ar: "ممرضة" });
  });

  test("masks private values for an editor, and the masks are skipped on the way back", async () => {
    const { define, add, as, succeed } = await importer();
    const privacy = { mode: "mask", roles: ["owner"] };
    await define([{ key: "id" }, { key: "email", type: "email", privacy }, { key: "pay", type: "decimal", privacy }]);
    await add({ id: "a", email: "marker@example.com", pay: 12.5 });
    const editor = await as("editor");
    const path = `/collections/people/export?format=${format}`;
    const masked = await editor.succeed("GET", path);
    expect((await readBytes(masked)).texts).toEqual([["a", "m****r@example.com", "***"]]);

    const { unchanged, warnings } = await editor.run(masked, { match_on: "id" });
    expect([unchanged, ...warnings.map(({ message }) => message)]).toEqual([
      1,
      expect.stringMatching(/masked.*email/i),
      expect.stringMatching(/masked.*pay/i),
    ]);
    expect((await readBytes(await succeed("GET", path))).texts).toEqual([["a", "marker@example.com", "12.5"]]);
  });
});

test("an export follows the view's search, filter, sort and columns, and no cell starts a formula", async () => {
  const { run, succeed, api } = await importer();
  await run("Name,Team,Score\n=cmd|calc,red,-1\n@Bo,red,2\nCy,blue,3");
  const file = await succeed(
    "GET",
    "/collections/people/export?filter[team]=red&sort=-score&columns=score&columns=name",
  );
  expect(file.toString()).toBe("\uFEFFScore,Name\r\n2,'@Bo\r\n-1,'=cmd|calc\r\n");
  expect((await api("GET", "/collections/people/export?sort=nothing")).status).toBe(422);
});

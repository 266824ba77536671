import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { columnIndex } from "@/lib/modules/imports/server/read/xlsx-merges";
import { DELIMITERS } from "@/lib/modules/imports/schema";
import { importer, staffPhotos } from "../../support/imports";
import { lacks, samplePath } from "../../support/needs";
import { useWorker } from "../../support/worker";
import { readPath } from "./tables";

const missing = lacks("samples");
const sample = (...path) => readFileSync(samplePath(...path));
const expected = (folder) => (missing ? [] : JSON.parse(sample(folder, "expected.json").toString()));
const spectrum = missing ? [] : readdirSync(samplePath("csv/csv-spectrum/csvs"));

useWorker();

describe.skipIf(missing)("the sample files", () => {
  test.each(expected("csv"))("$file gives its expected cells", async (facts) => {
    const { detected, header, texts } = await readPath(samplePath("csv", facts.file));
    expect([detected.encoding, DELIMITERS[detected.delimiter]]).toEqual([facts.encoding, facts.delimiter]);
    expect(header).toEqual(facts.header);
    expect(texts).toHaveLength(facts.rowCount - facts.blankRows);
    expect(texts.slice(0, facts.firstRows.length)).toEqual(facts.firstRows);
    expect(texts.at(-1)).toEqual(facts.lastRow);
  });

  test.each(spectrum)("csv-spectrum's %s gives its JSON", async (file) => {
    const { header, texts } = await readPath(samplePath("csv/csv-spectrum/csvs", file));
    const json = JSON.parse(sample("csv/csv-spectrum/json", file.replace(".csv", ".json")).toString());
    // This one is wrong at its source.
    const rows = file === "location_coordinates.csv" ? [{ ...json, "Contact Phone Number": "2095257564" }] : json;
    expect(texts.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])))).toEqual(rows);
  });

  test.each(expected("xlsx"))("$file gives its expected cells", async ({ file, cells, cellsReadFromFile }) => {
    for (const [sheet, wanted] of Object.entries(cellsReadFromFile ?? cells)) {
      const { rows } = await readPath(samplePath("xlsx", file), { sheet, header_row: 0 });
      for (const [reference, value] of Object.entries(wanted)) {
        const cell = rows.find(({ number }) => number === Number(reference.slice(1))).cells[columnIndex(reference)];
        if (typeof value === "string") expect(cell.replaceAll("\r\n", "\n")).toBe(value);
        else if (value.date) expect(cell).toEqual({ kind: "date", text: value.date });
        else expect(cell).toMatchObject(value.formatted ? { value: value.number, text: value.formatted } : { value });
      }
    }
  });

  test("a roster and its ZIP become a collection with upright photos", async () => {
    const { run, values, types, succeed } = await importer();
    const report = await run(sample("rosters/staff.csv"), { photos: await staffPhotos() });
    expect(report).toMatchObject({ created: 12, updated: 0, rejected: 0, photos: 11, errors: [] });
    expect(report.warnings).toMatchObject([{ row: 13, kind: "person_without_photo" }]);
    expect(await types()).toEqual({
      staff_id: "text",
      name: "text",
      title: "text",
      department: "text",
      email: "email",
      photo: "image",
    });

    const people = await values();
    expect(people[3]).toMatchObject({ staff_id: "00104", name: "محمد عبد الله", title: "Site lead (B-102)" });
    expect(people.filter(({ name }) => name === "Sam Lee")).toHaveLength(2);
    expect(people[11].photo).toBeNull();
    for (const [i, { photo }] of people.slice(0, 11).entries()) {
      expect(await succeed("GET", `/files/${photo}`)).toMatchObject({
        name: `Portrait_${(i % 8) + 1}.jpg`,
        width: 1200,
        height: 1800,
      });
    }
  });

  test("workbooks give typed values, from the header that a person would choose", async () => {
    const { run, values } = await importer();
    const imported = async (file, options = {}) => {
      const collection = `c${file.length}_${file.slice(0, 4)}`;
      await run(sample("xlsx", `${file}.xlsx`), { collection, ...options });
      return values(collection);
    };
    expect(await imported("schema")).toEqual([
      { name: "John Smith", date_of_birth: "2000-01-05", income: 120000, married: true },
      { name: "Alice Brown", date_of_birth: "2005-04-03", income: 60000, married: false },
    ]);
    expect((await imported("1904-based-dates")).map(({ date }) => date)).toEqual(Array(5).fill("2018-05-05"));
    expect((await imported("zero-padded-number")).map(({ table_1 }) => table_1)).toEqual(["06083", "10083", "05010"]);
    expect(await imported("header-row")).toEqual([{ columns: "put data here", column_a: 1, column_b: 2, column_c: 3 }]);
    expect((await imported("string-formula"))[1]).toMatchObject({ col1: "Value2Value3", col2: "0.909297426825682" });
    expect(await imported("multiple-sheets", { sheet: "sheet 2", header_row: "0" })).toEqual([
      { column_a: "Second sheet" },
    ]);
  });

  test("European files keep their zeros, decimal commas and day-first dates", async () => {
    const { run, values } = await importer();
    await run(sample("csv/issue-1232.csv"), { collection: "towns" });
    expect((await values("towns"))[1]).toMatchObject({
      comune: "030120530",
      codice_regione: "00",
      data_entrata_in_carica: "2021-10-04",
    });
    await run(sample("csv/table-with-accents.csv"), { collection: "hotels", date_order: "dmy" });
    expect((await values("hotels")).at(-1)).toMatchObject({
      date: "2017-10-01",
      année: 2017,
      average_price: 103.1230372,
    });
  });
});

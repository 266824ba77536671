import { describe, expect, test } from "vitest";
import { importer } from "../../support/imports";
import { useWorker } from "../../support/worker";
import { textCell, textRow, workbook } from "./tables";

useWorker();

/** Imports one column of cells into a field of the type. */
async function column(type, cells, options?) {
  const { define, run, values } = await importer({ time_zone: "Pacific/Auckland" });
  await define([{ key: "name" }, { key: "value", type }]);
  const report = await run(`Name;Value\n${cells.map((cell) => `x;${cell}`).join("\n")}`, options);
  return { ...report, values: (await values()).map(({ value }) => value) };
}

describe("dates", () => {
  test("a birthday is the same day however it is spelled", async () => {
    const spellings = [
      "2001-03-25",
      "2001/3/25",
      "25/03/2001",
      "25.3.2001",
      "25-Mar-01",
      "March 25th, 2001",
      "Sun, 25 Mar 2001",
    ];
    const foreign = [
      "25. März 2001",
      "25 de marzo de 2001",
      "2001年3月25日",
      "٢٥/٠٣/٢٠٠١",
      "20010325",
      "2001-03-25T00:00:00Z",
      "25/03/2001 12:00 AM",
    ];
    expect((await column("date", [...spellings, ...foreign])).values).toEqual(Array(14).fill("2001-03-25"));
  });

  test("one cell far down settles the order, for its own column only", async () => {
    const { run, values } = await importer();
    await run(`Born,Joined\n${"01/02/2003,01/02/2003\n".repeat(60)}13/02/2003,02/13/2003`);
    expect((await values())[0]).toEqual({ born: "2003-02-01", joined: "2003-01-02" });
  });

  test("an ambiguous column is refused, naming the option, and nothing is created", async () => {
    const { send, run, values, api } = await importer();
    const file = "Born,Joined\n01/02/2003,01/02/2003\n03/04/2005,12/25/2005";
    const { status, body } = await send(file);
    expect([status, Object.keys(body.fields)]).toEqual([422, ["date_order"]]);
    expect(body.message).toMatch(/“Born”.*date_order/);
    expect((await api("GET", "/collections/people")).status).toBe(404);
    await run(file, { date_order: "dmy" });
    expect((await values())[0]).toEqual({ born: "2003-02-01", joined: "2003-01-02" });
  });

  test("a column in both orders is refused, and with an order its other rows are rejected", async () => {
    const cells = ["13/01/2020", "01/13/2020", "31/02/2020", "43831"];
    await expect(column("date", cells)).rejects.toThrow(/day first in row 2 and the month first in row 3/);
    const { values, errors } = await column("date", cells, { date_order: "dmy" });
    expect(values).toEqual(["2020-01-13"]);
    expect(errors.map(({ row, column }) => `${row} ${column}`)).toEqual(["3 Value", "4 Value", "5 Value"]);
  });

  test("a time without an offset is the workspace's", async () => {
    const { values } = await column("datetime", ["25/03/2001 1:30 pm", "2001-03-25T13:30:00+02:00"]);
    expect(values).toEqual(["2001-03-25T01:30:00.000Z", "2001-03-25T11:30:00.000Z"]);
  });
});

describe("numbers and answers", () => {
  test.each([
    [
      ["1.234", "5,5", "1.234.567,89", "1 234,5 €", "-0,25"],
      [1234, 5.5, 1234567.89, 1234.5, -0.25],
    ],
    [
      ["1,234", "5.5", "$1,234.50", "12,34,567", "(12.00)", "1'000", "0"],
      [1234, 5.5, 1234.5, 1234567, -12, 1000, 0],
    ],
  ])("the column %j decides its own decimal mark", async (cells, numbers) => {
    expect((await column("decimal", cells)).values).toEqual(numbers);
  });

  test("1,234 alone is asked about, unless the field holds whole numbers", async () => {
    await expect(column("decimal", ["1,234", "7"])).rejects.toThrow(/decimal_mark/);
    expect((await column("decimal", ["1,234"], { decimal_mark: "comma" })).values).toEqual([1.234]);
    expect((await column("integer", ["1,234", "7"])).values).toEqual([1234, 7]);
  });

  test("what is not a number, or would be rounded, is rejected", async () => {
    expect(await column("integer", ["12abc", "1.5", "1,2,3", "12345678901234567890", "5"])).toMatchObject({
      rejected: 4,
      values: [5],
    });
  });

  test("yes and no are understood in many spellings, and nothing else is", async () => {
    const { values, rejected } = await column("boolean", [
      "Yes",
      "TRUE",
      "ja",
      "Sí",
      "x",
      "1",
      "no",
      "N",
      "Faux",
      "0",
      "maybe",
    ]);
    expect([values, rejected]).toEqual([[...Array(6).fill(true), ...Array(4).fill(false)], 1]);
  });

  test("a spreadsheet error or an uncalculated formula rejects its row", async () => {
    const cells = ['<c t="e"><v>#N/A</v></c>', "<c><f>A1</f></c>", '<c t="str"><f>A1</f><v></v></c>'];
    const { run } = await importer();
    const report = await run(
      await workbook(textRow("A", "B") + cells.map((cell) => `<row>${textCell("x")}${cell}</row>`).join("")),
    );
    expect(report.created).toBe(1);
    expect(report.errors.map(({ message }) => message)).toEqual([
      expect.stringContaining("#N/A"),
      expect.stringContaining("never calculated"),
    ]);
  });
});

describe("a new collection", () => {
  test("gets a type other than text only where nothing can be lost", async () => {
    const columns = {
      Age: ["integer", "12", "0"],
      Fee: ["decimal", "12.50", "-3"],
      Owed: ["decimal", "(12.50)", "−３"],
      Paid: ["boolean", "yes", "No"],
      Born: ["date", "2001-03-25", ""],
      Site: ["url", "https://example.com", "http://example.org/a"],
      "Pupil No": ["text", "1", "2"],
      Zeros: ["text", "012", "13"],
      Contact: ["text", "+4412345", "+4412346"],
      Card: ["text", "4111111111111111", "4111111111111112"],
      Sex: ["text", "F", "F"],
      Country: ["text", "NO", "NO"],
      Price: ["text", "$5", "€5"],
      Left: ["text", "2001-03-25", "unknown"],
      Release: ["text", "1.2.10", "1.3.11"],
    };
    const { run, types } = await importer();
    await run([Object.keys(columns), ...[1, 2].map((i) => Object.values(columns).map((cells) => cells[i]))].join("\n"));
    expect(Object.values(await types())).toEqual(Object.values(columns).map(([type]) => type));
  });

  test("keeps columns whose headers are empty, repeated or special", async () => {
    const { run, values } = await importer();
    await run("Name,name,,Name,constructor,姓名,#,\na,b,c,d,e,f,g,\n");
    expect(await values()).toEqual([
      { name: "a", name_2: "b", column_c: "c", name_2_2: "d", constructor: "e", 姓名: "f", column: "g" },
    ]);
  });

  test("warns of an ID that a spreadsheet has shortened", async () => {
    const { run } = await importer();
    expect((await run("ID,Name\n1.23457E+11,Ana")).warnings).toMatchObject([{ row: 2, column: "ID" }]);
  });
});

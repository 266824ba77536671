import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { photo, zipOf } from "../../support/imports";
import { readBytes, textCell, textRow, workbook } from "./tables";

const CLEAN = 'ID,Name,Title\n007,Zoë Müller,"Head, Sales"\n008,José García,Nurse\n';
const HEADER = ["ID", "Name", "Title"];
const ROWS = [
  ["007", "Zoë Müller", "Head, Sales"],
  ["008", "José García", "Nurse"],
];
const separatedBy = (mark) => [HEADER, ...ROWS].map((cells) => cells.join(mark)).join("\n");

describe("CSV", () => {
  test.each(
    Object.entries({
      "a byte-order mark": `\uFEFF${CLEAN}`,
      "UTF-16": iconv.encode(CLEAN, "utf-16le", { addBOM: true }),
      "big-endian UTF-16 without a mark": iconv.encode(CLEAN, "utf-16be"),
      "Windows-1252": iconv.encode(CLEAN, "windows-1252"),
      "Mac Roman": iconv.encode(CLEAN, "macintosh"),
      semicolons: separatedBy(";"),
      tabs: separatedBy("\t"),
      "a sep= line": `sep=|\n${separatedBy("|")}`,
      "mixed line ends": CLEAN.replace("\n", "\r").replace("\n", "\r\n"),
      "a title": `Staff list, spring term\n\n${CLEAN}`,
      "a padded title and a note": `Staff list,,\nPrinted:,2026-01-05,\n${CLEAN}`,
      "a total and a footnote": `${CLEAN}Total,2,\n\nPrinted from the school system`,
      "headings over the header": `Person,,Job\n${CLEAN}`,
      "a row of units": CLEAN.replace("007", ",(in full),-\n007"),
      "blank rows": `\n${CLEAN.replaceAll("\n", "\n,,\n\n")}`,
      "a header on every page": CLEAN.replace("008", "ID,Name,Title\n008"),
      "spaces around cells": CLEAN.replace(',"Head, Sales"', ' , "Head, Sales" ').replace("Nurse", "\u00A0Nurse\u200B"),
      "zeros kept by a formula": CLEAN.replace("007", '="007"'),
    }),
  )("with %s reads as the clean file does", async (_name, contents) => {
    expect(await readBytes(contents)).toMatchObject({ header: HEADER, texts: ROWS });
  });

  test.each([
    ["windows-1252", ["Søren Åberg", "Chloé O’Brien", "François Muñoz"]],
    ["windows-1250", ["Łukasz Wałęsa", "Antonín Dvořák"]],
    ["windows-1250", ["Jiří Černý", "Petr Novák"]],
    ["windows-1254", ["Ayşe Yılmaz", "Çağrı Öztürk"]],
    ["cp850", ["Jürgen Schröder", "René Müller"]],
    ["windows-1251", ["Ольга Иванова", "Сергей Петров"]],
    ["windows-1253", ["Γιώργος Παπαδόπουλος", "Μαρία Νικολάου"]],
    ["windows-1255", ["דוד כהן", "שרה לוי", "משה אברהם"]],
    ["windows-1256", ["محمد عبد الله", "فاطمة الزهراء"]],
    ["shift_jis", ["山田 さくら", "佐藤 ひろし"]],
    ["gb18030", ["王小明", "李文华", "张大中"]],
    ["euc-kr", ["김민준", "이서연", "박지훈"]],
  ])("a short list of names in %s is recognised, and the guess is declared", async (encoding, names) => {
    const { texts, notes } = await readBytes(
      iconv.encode(`ID,Name\n${names.map((name, i) => `${i},${name}`).join("\n")}`, encoding),
    );
    expect(texts.map(([, name]) => name)).toEqual(names);
    expect(notes).toMatchObject([{ key: "imports.notes.encoding_guessed" }]);
  });

  test("an accent on the last of many lines decides the encoding", async () => {
    const { texts } = await readBytes(iconv.encode(`A,B\n${"plain,text\n".repeat(20_000)}last,José`, "windows-1252"));
    expect(texts.at(-1)).toEqual(["last", "José"]);
  });

  test("a single column keeps its commas, and cells keep their stray quotes", async () => {
    expect((await readBytes("Name\nAna\nLee, Sam\nBo\n")).texts).toEqual([["Ana"], ["Lee, Sam"], ["Bo"]]);
    expect((await readBytes('A,B\n"Bud" Smith,5\'11"\n')).texts).toEqual([['"Bud" Smith', "5'11\""]]);
  });

  test("a header with empty cells is not mistaken for a title", async () => {
    expect((await readBytes("Name,,\nAna,12,a@example.com\nBo,13,b@example.com\n")).header).toEqual(["Name", "", ""]);
  });

  test("rows are numbered as a spreadsheet shows them", async () => {
    const { rows } = await readBytes('Title\n\nA,B\n"two\nlines",x\n\nlast,y\n');
    expect(rows.map(({ number }) => number)).toEqual([4, 6]);
  });

  test.each([
    ["a quote that is never closed", 'A,B\n1,2\n"3,4\n5,6\n', /Row 3 opens a quotation mark/],
    ["a quote that swallows rows", 'A,B\n"1,2\n3,4\n"5",6\n', /Row 2 opens a quotation mark/],
    [
      "two encodings",
      Buffer.concat([Buffer.from("A\nZoë\n"), Buffer.from("José\n", "latin1")]),
      /line 3 is in another encoding/,
    ],
    ["nothing", "\n ,\n", /empty/],
    ["a web page", "<html><table></table></html>", /not a table/],
    ["a photo", photo(50), /not a table/],
    ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old Excel file/],
    ["a ZIP of photos", zipOf({ "a.jpg": "x" }), /ZIP, not a spreadsheet/],
    ["a workbook cut short", workbook(textRow("A")).then((bytes) => bytes.subarray(0, 300)), /damaged/],
    ["broken XML", workbook("<row><c></row>"), /damaged/],
    ["too many columns", "a,".repeat(501), /limit of 500 columns/],
  ])("a file with %s is refused by name", async (_name, contents, reason) => {
    await expect(readBytes(await contents)).rejects.toThrow(reason);
  });
});

describe("XLSX", () => {
  const read = async (rows, options?) => (await readBytes(await workbook(rows, options), { header_row: 0 })).texts;

  test.each([
    ["dd/mm/yyyy", 36526, "2000-01-01"],
    ["[$-F800]dddd\\,\\ mmmm\\ dd", 59, "1900-02-28"],
    ["yyyy-mm-dd hh:mm", 45000.75, "2023-03-15T18:00:00"],
    ["h:mm", 0.5625, "13:30"],
    ["000-0000", 12345, "001-2345"],
    ['"EMP-"0000', 7, "EMP-0007"],
    ['#,##0.00 "days"', 1234.5, "1234.5"],
    ["0%", 0.07, "7%"],
    ["General", 0.1 + 0.2, "0.3"],
    ["General", 1.23456789012e11, "123456789012"],
  ])("under the format %s, %d reads as %s", async (format, value, text) => {
    expect(await read(`<row><c s="1"><v>${value}</v></c></row>`, { formats: [format] })).toEqual([[text]]);
  });

  test("the same day number is four years later in a 1904 workbook", async () => {
    expect(await read('<row><c s="1"><v>36526</v></c></row>', { formats: ["d/m/yy"], date1904: true })).toEqual([
      ["2004-01-02"],
    ]);
  });

  test("a cell merged down several rows belongs to each of them", async () => {
    const rows = textRow("7A", "Ana") + textRow("", "Bo") + textRow("", "Cy");
    const after = '<mergeCells><mergeCell ref="A1:A2"/></mergeCells>';
    expect(await read(rows, { after })).toEqual([
      ["7A", "Ana"],
      ["7A", "Bo"],
      ["", "Cy"],
    ]);
  });

  test("pronunciation guides are not part of a name, and gaps keep their columns", async () => {
    const guided = '<c r="C1" t="inlineStr"><is><t>山田</t><rPh><t>ヤマダ</t></rPh></is></c>';
    expect(await read(`<row>${textCell("a_x000D_b")}${guided}</row>`)).toEqual([["a\rb", "", "山田"]]);
  });
});

test.each([
  ["0##########", 7700900123, "07700900123"],
  ['0#" "##" "##" "##" "##', 639980123, "06 39 98 01 23"],
  ['"0"0', 7700900123, "07700900123"],
  ["\\+0", 447700900123, "+447700900123"],
  ["#,##0", 1234567, "1234567"],
])("a workbook's number under the format %s reads as it is shown, but for grouping", async (format, value, text) => {
  const rows = `${textRow("Phone")}<row><c s="1"><v>${value}</v></c></row>`;
  expect((await readBytes(await workbook(rows, { formats: [format] }))).texts).toEqual([[text]]);
});

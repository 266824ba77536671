import { withTable } from "@/lib/modules/imports/server/read/read-table";
import { textOf } from "@/lib/modules/imports/server/read/source";
import { zipOf } from "../../support/imports";
import { upload } from "../../support/upload";

/** Reads a whole file, as the import does. */
export function readPath(path, options = {}) {
  return withTable(path, options, async ({ read, notes, ...table }) => {
    const rows = [];
    for await (const batch of read()) rows.push(...batch);
    return { ...table, notes: notes(), rows, texts: rows.map(({ cells }) => cells.map(textOf)) };
  });
}

export async function readBytes(contents, options?) {
  return readPath((await upload("table", contents)).path, options);
}

/** A one-sheet workbook from its `<row>` elements. Style n + 1 has the nth of `formats`. */
export function workbook(rows, { formats = [], date1904 = false, after = "" } = {}) {
  const numFmts = formats.map(
    (code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code.replaceAll('"', "&quot;")}"/>`,
  );
  const xfs = formats.map((_, i) => `<xf numFmtId="${164 + i}"/>`);
  return zipOf({
    "xl/workbook.xml": `<workbook xmlns:r="r"><workbookPr date1904="${Number(date1904)}"/><sheets><sheet name="One" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/one.xml"/></Relationships>',
    "xl/styles.xml": `<styleSheet><numFmts>${numFmts.join("")}</numFmts><cellXfs><xf/>${xfs.join("")}</cellXfs></styleSheet>`,
    "xl/one.xml": `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
  });
}

export const textCell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
export const textRow = (...texts) => `<row>${texts.map(textCell).join("")}</row>`;

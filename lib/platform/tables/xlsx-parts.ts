import { escapeXlsxText } from "./xlsx-text";

const OPEN_XML = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${OPEN_XML}/officeDocument/2006/relationships`;
const SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SPREADSHEET_NAMESPACE = `${OPEN_XML}/spreadsheetml/2006/main`;
export const XLSX_TYPE = `${SPREADSHEET_TYPE}.sheet`;
export const SHEET_PATH = "xl/worksheets/sheet1.xml";
/** Positions in `cellXfs` below. The text format keeps a cell text even after someone edits it. */
export const STYLE = { text: 1, date: 2, header: 3 };

const STYLES = `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="4">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const CONTENT_TYPES = `<Types xmlns="${OPEN_XML}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${XLSX_TYPE}.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${SPREADSHEET_TYPE}.styles+xml"/>
<Override PartName="/${SHEET_PATH}" ContentType="${SPREADSHEET_TYPE}.worksheet+xml"/>
</Types>`;

function relationships(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${items.join("")}</Relationships>`;
}

/** Excel refuses a workbook whose sheet name breaks these rules. */
function sheetName(name: string): string {
  const short = name.replace(/[\p{Cc}\\/?*[\]:]/gu, " ").slice(0, 31);
  return short.toWellFormed().replace(/^['\s]+|['\s]+$/g, "") || "Sheet1";
}

/** Everything in a one-sheet workbook but the sheet, by path. */
export function workbookParts(name: string): Record<string, string> {
  return {
    "[Content_Types].xml": CONTENT_TYPES,
    "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
    "xl/_rels/workbook.xml.rels": relationships({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
    "xl/workbook.xml": `<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}"><sheets><sheet name="${escapeXlsxText(sheetName(name))}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/styles.xml": STYLES,
  };
}

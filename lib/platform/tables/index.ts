export type { Cell, Table } from "./table";
export { tableDownload } from "./table-download";
export { unguardFormula } from "./formula-guard";
export { columnLetters, unescapeXlsxText } from "./xlsx-text";

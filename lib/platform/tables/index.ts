export type { Cell, Table } from "./table";
export { tableDownload } from "./table-download";

export { cachedOptions } from "./cache";
export { type Filter, type ListDeclaration, messageLabels, nullsLast } from "./declaration";
export { defineList, type List } from "./define-list";
export { defineOptions } from "./define-options";
export { type ExportColumn, exportList } from "./export-list";

import type { ServerModule } from "@/lib/platform/server-module";
import { exportRecords } from "./export-records";

export { exportRecords };
export { columnHeader, imagesOf, recordCell, type RecordColumn, recordColumns } from "./record-columns";

export const exportsModule: ServerModule = { operations: [exportRecords] };

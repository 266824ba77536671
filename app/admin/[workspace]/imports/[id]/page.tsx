import { adminPage, titled } from "@/app/_server/page";
import { getImport } from "@/lib/modules/imports/server";
import { ImportReportScreen } from "./_components/import-report";

export const generateMetadata = titled("imports.report.title");

export default adminPage<{ id: string }>(async ({ actor, params }) => (
  <ImportReportScreen initial={await getImport.call(actor, { id: params.id })} />
));

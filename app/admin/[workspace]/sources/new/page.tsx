import { adminPage, titled } from "@/app/_server/page";
import { sourcePermissions } from "@/lib/modules/sources/manifest";
import { SourceWizard } from "../_components/wizard/source-wizard";
import { allCollections } from "../all-collections";

export const generateMetadata = titled("sources.new");

export default adminPage(async ({ actor }) => <SourceWizard collections={await allCollections(actor)} />, {
  permission: sourcePermissions.manage,
});

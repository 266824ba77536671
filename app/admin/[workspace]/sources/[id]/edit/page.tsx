import { adminPage, titled } from "@/app/_server/page";
import { getSource } from "@/lib/modules/sources/server";
import { SourceWizard } from "../../_components/wizard/source-wizard";
import { allCollections } from "../../all-collections";

export const generateMetadata = titled("sources.label");

export default adminPage<{ id: string }>(async ({ actor, params: { id } }) => (
  <SourceWizard source={await getSource.call(actor, { id })} collections={await allCollections(actor)} />
));

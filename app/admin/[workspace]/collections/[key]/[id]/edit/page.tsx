import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { getRecord } from "@/lib/modules/collections/server";
import { RecordForm } from "../../_components/record-form";
import { collectionMetadata, collectionPage } from "../../collection-page";

export const generateMetadata = collectionMetadata;

export default collectionPage(
  async ({ actor, collection, id }) => (
    <RecordForm collection={collection} record={await getRecord.call(actor, { key: collection.key, id })} />
  ),
  collectionPermissions.write,
);

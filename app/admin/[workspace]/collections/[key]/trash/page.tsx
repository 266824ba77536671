import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { CollectionFrame } from "../_components/collection-frame";
import { TrashList } from "../_components/trash-list";
import { collectionMetadata, collectionPage, openFields } from "../collection-page";

export const generateMetadata = collectionMetadata;

export default collectionPage(
  async ({ actor, collection }) => (
    <CollectionFrame collection={collection} tab="trash">
      <TrashList collection={collection} openFields={await openFields(actor, collection)} />
    </CollectionFrame>
  ),
  collectionPermissions.delete,
);

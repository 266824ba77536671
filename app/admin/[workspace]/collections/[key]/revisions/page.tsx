import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { RevisionList } from "../../_components/blueprint/revision-list";
import { CollectionFrame } from "../_components/collection-frame";
import { collectionMetadata, collectionPage } from "../collection-page";

export const generateMetadata = collectionMetadata;

export default collectionPage(
  ({ collection }) => (
    <CollectionFrame collection={collection} tab="revisions">
      <RevisionList collection={collection} />
    </CollectionFrame>
  ),
  collectionPermissions.design,
);

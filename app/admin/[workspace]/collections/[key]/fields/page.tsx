import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { BlueprintEditor } from "../../_components/blueprint/blueprint-editor";
import { CollectionFrame } from "../_components/collection-frame";
import { collectionMetadata, collectionPage } from "../collection-page";

export const generateMetadata = collectionMetadata;

export default collectionPage(
  ({ collection }) => (
    <CollectionFrame collection={collection} tab="fields">
      <BlueprintEditor collection={collection} />
    </CollectionFrame>
  ),
  collectionPermissions.design,
);

import { CollectionFrame } from "./_components/collection-frame";
import { RecordList } from "./_components/record-list";
import { collectionMetadata, collectionPage, openFields } from "./collection-page";

export const generateMetadata = collectionMetadata;

export default collectionPage(async ({ actor, collection }) => (
  <CollectionFrame collection={collection} tab="records">
    <RecordList key={collection.id} collection={collection} openFields={await openFields(actor, collection)} />
  </CollectionFrame>
));

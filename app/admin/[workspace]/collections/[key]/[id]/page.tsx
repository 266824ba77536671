import { getRecord, listRelatedRecords } from "@/lib/modules/collections/server";
import { collectionMetadata, collectionPage } from "../collection-page";
import { RecordScreen } from "./_components/record-screen";

export const generateMetadata = collectionMetadata;

export default collectionPage(async ({ actor, collection, id }) => {
  const which = { key: collection.key, id };
  const [record, related] = await Promise.all([
    getRecord.call(actor, { ...which, trashed: true }),
    listRelatedRecords.call(actor, which),
  ]);
  return <RecordScreen collection={collection} record={record} related={related} />;
});

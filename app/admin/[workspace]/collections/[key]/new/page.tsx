import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { RecordForm } from "../_components/record-form";
import { collectionMetadata, collectionPage } from "../collection-page";

export const generateMetadata = collectionMetadata;

export default collectionPage(({ collection }) => <RecordForm collection={collection} />, collectionPermissions.write);

import { adminPage, titled } from "@/app/_server/page";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { CollectionList } from "./_components/collection-list";

export const generateMetadata = titled("collections.label");

export default adminPage(() => <CollectionList />, { permission: collectionPermissions.read });

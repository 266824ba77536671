import { adminPage, titled } from "@/app/_server/page";
import { mayUseArchitect } from "@/lib/modules/architect/server";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { CollectionList } from "./_components/collection-list";

export const generateMetadata = titled("collections.label");

export default adminPage(async ({ actor }) => <CollectionList architect={await mayUseArchitect(actor)} />, {
  permission: collectionPermissions.read,
});

import { adminPage, titled } from "@/app/_server/page";
import { permissions } from "@/lib/modules/files/manifest";
import { authorise } from "@/lib/platform/context";
import { MediaLibrary } from "./_components/media-library";

export const generateMetadata = titled("files.label");

export default adminPage(async ({ actor }) => {
  authorise(actor, permissions.read);
  return <MediaLibrary />;
});

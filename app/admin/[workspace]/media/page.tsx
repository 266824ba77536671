import { adminPage, titled } from "@/app/_server/page";
import { permissions } from "@/lib/modules/files/manifest";
import { MediaLibrary } from "./_components/media-library";

export const generateMetadata = titled("files.label");

export default adminPage(async () => <MediaLibrary />, { permission: permissions.read });

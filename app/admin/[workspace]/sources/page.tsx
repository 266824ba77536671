import { adminPage, titled } from "@/app/_server/page";
import { sourcePermissions } from "@/lib/modules/sources/manifest";
import { SourceList } from "./_components/source-list";

export const generateMetadata = titled("sources.label");

export default adminPage(() => <SourceList />, { permission: sourcePermissions.manage });

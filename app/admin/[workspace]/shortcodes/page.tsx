import { adminPage, titled } from "@/app/_server/page";
import { shortcodePermissions } from "@/lib/modules/shortcodes/manifest";
import { ShortcodeList } from "./_components/shortcode-list";

export const generateMetadata = titled("shortcodes.label");

export default adminPage(async () => <ShortcodeList />, { permission: shortcodePermissions.read });

import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { shortcodePermissions } from "@/lib/modules/shortcodes/manifest";
import { stripTags, type TagOffer } from "@/lib/modules/shortcodes/schema";

/** Takes shortcodes out of a text, as the page's head will. */
export function useStripper(): (text: string) => string {
  const { can } = useWorkspace();
  const { data = [] } = useApi<TagOffer[]>(can(shortcodePermissions.read) ? "/shortcodes/available" : null);
  const tags = new Set(data.map(({ tag }) => tag));
  return (text) => {
    try {
      return stripTags(text, tags).replace(/\s+/g, " ").trim();
    } catch {
      return "";
    }
  };
}

import type { NavigationItem } from "@/lib/core/manifest";
import { type Authority, can } from "@/lib/core/permissions";
import { manifests } from "@/lib/modules/manifests";

/** What the layout reads on the server for the sidebar and the palette. */
export interface ShellData {
  email: string;
  operator: boolean;
  workspaces: { slug: string; name: string; logo_id: string | null }[];
  collections: { key: string; name: string; icon: string }[];
}

export function navigationFor(authority: Authority, group?: NavigationItem["group"]): NavigationItem[] {
  return manifests
    .flatMap(({ navigation }) => navigation)
    .filter((item) => (!group || item.group === group) && can(authority, item.permission));
}

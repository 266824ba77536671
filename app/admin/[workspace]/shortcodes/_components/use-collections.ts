import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import type { Collection } from "@/lib/modules/collections/schema";

/** None for someone who may not read records. */
export function useCollections(): { collections: Collection[]; nameOf(text: LocalisedText | undefined): string } {
  const { can, actor, workspace } = useWorkspace();
  const path = can(collectionPermissions.read) ? "/collections" : null;
  const { data } = useApi<{ data: Collection[] }>(path, { query: { per_page: 100 } });
  return { collections: data?.data ?? [], nameOf: (text) => localise(text, actor.locale, ...workspace.locales) };
}

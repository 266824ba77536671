import { can } from "@/lib/core/permissions";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { authorise, type Context } from "@/lib/platform/context";
import { parseShortcodes } from "../schema";
import { collectLookups, type Lookups } from "./look-up";
import { loadTags, type Tag } from "./tags";

/**
 * Tags read records as the system, so text of a member's choosing must not open records that are shut to them.
 * They may keep the lookups that the `earlier` texts already had.
 */
export async function authoriseLookups(
  context: Context,
  texts: string[],
  { earlier = [], tags: given }: { earlier?: string[]; tags?: Map<string, Tag> } = {},
): Promise<void> {
  if (can(context.actor, collectionPermissions.read)) return;
  const tags = given ?? (await loadTags(context));
  const lookupsIn = (all: string[]): Lookups =>
    all.reduce<Lookups>((into, text) => collectLookups(parseShortcodes(text, tags), tags, into), new Map());
  const known = lookupsIn(earlier);
  const adds = [...lookupsIn(texts)].some(([tag, values]) => [...values].some((it) => !known.get(tag)?.has(it)));
  if (adds) authorise(context.actor, collectionPermissions.read);
}

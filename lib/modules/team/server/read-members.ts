import type { Selection } from "@/lib/core/paging";
import type { Purpose } from "@/lib/modules/collections/server";
import { authorise, type Context } from "@/lib/platform/context";
import { teamManifest } from "../manifest";
import { memberList } from "./list-members";
import { MEMBER_RELATIONS, presentMembers, type ShownMember } from "./member-rows";

const MOST_MEMBERS = 50_000;

/** For other modules, such as cards: those that exist, in the order of `ids` or of the selection's sort. */
export async function selectMemberIds(context: Context, selection: Selection): Promise<string[]> {
  authorise(context.actor, teamManifest.permissions.readMembers);
  const sort = "matching" in selection ? selection.matching.sort : undefined;
  const { data } = await memberList.page(
    context,
    { filter: {}, sort, page: 1, per_page: MOST_MEMBERS, paging: "simple" },
    (window) => context.db.member.findMany({ ...window, select: { id: true } }),
    await memberList.selected(context, selection),
  );
  const existing = new Set(data.map(({ id }) => id));
  return "ids" in selection ? [...new Set(selection.ids)].filter((id) => existing.has(id)) : [...existing];
}

/** Those that exist, with their custom fields as `privacy` allows. */
export async function readMembers(context: Context, ids: string[], privacy?: Purpose): Promise<ShownMember[]> {
  authorise(context.actor, teamManifest.permissions.readMembers);
  const rows = await context.db.member.findMany({ where: { id: { in: ids } }, include: MEMBER_RELATIONS });
  return presentMembers(context, rows, privacy);
}

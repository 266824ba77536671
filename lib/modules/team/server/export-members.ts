import { localise } from "@/lib/core/localised";
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import { exportQuerySchema } from "@/lib/core/paging";
import { fieldText } from "@/lib/modules/collections/schema";
import { customFields } from "@/lib/modules/collections/server";
import { downloadSchema } from "@/lib/platform/http/files";
import { exportList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { memberList } from "./list-members";
import { MEMBER_RELATIONS, presentMembers, type ShownMember } from "./member-rows";

export const exportMembers = defineOperation({
  name: "members.export",
  summary: "Download the members and their custom fields as CSV or XLSX. Private values are masked.",
  permission: teamManifest.permissions.manageMembers,
  route: { method: "GET", path: "/members/export" },
  input: exportQuerySchema,
  output: downloadSchema,
  audited: true,
  async run(context, query) {
    const { locale } = context.actor;
    const words = (key: MessageKey): string => translate(msg(key), locale);
    const formatting = { ...context.workspace, locale };
    const custom = (await customFields(context, "members")).map((field) => ({
      key: `custom.${field.key}`,
      header: localise(field.label, locale),
      cell: (member: ShownMember) => fieldText(field, member.custom, formatting),
    }));
    return exportList(context, memberList, query, {
      name: words("team.members.title"),
      find: async (window, batch) =>
        presentMembers(batch, await batch.db.member.findMany({ ...window, include: MEMBER_RELATIONS }), "masked"),
      columns: [
        { key: "name", header: words("team.name"), cell: (member) => member.name },
        { key: "email", header: words("team.members.email"), cell: (member) => member.email },
        { key: "role", header: words("team.role"), cell: (member) => member.role_name },
        { key: "two_factor", header: words("team.members.two_factor"), cell: (member) => member.two_factor },
        { key: "created_at", header: words("team.members.joined"), cell: (member) => member.created_at.toISOString() },
        ...custom,
      ],
    });
  },
});

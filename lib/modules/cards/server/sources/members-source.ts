import { msg, translate } from "@/lib/core/messages";
import { BUILT_IN_ROLES } from "@/lib/core/permissions";
import { customFields, readCustomValues } from "@/lib/modules/collections/server";
import { teamManifest } from "@/lib/modules/team/manifest";
import { escapeLike } from "@/lib/platform/db";
import { defineList } from "@/lib/platform/listing";
import type { CardSource } from "./card-source";
import { printedValue, toSourceField } from "./field-values";

const OWN_FIELDS = { name: "text", email: "text", role: "text", joined: "date" } as const;

const members = defineList({
  model: "member",
  search: (text) => ({ user: { name: { contains: escapeLike(text), mode: "insensitive" } } }),
  filters: { role: { column: "role" } },
  sorts: {
    name: (name) => ({ user: { name } }),
    email: (email) => ({ user: { email } }),
    role: "role",
    joined: "id",
  },
});

/** The workspace's members, with their custom fields. */
export const membersSource: CardSource = {
  key: "members",
  label: "cards.members.label",
  permission: teamManifest.permissions.readMembers,
  issuesCards: true,
  pathOf: () => "/settings/members",

  async fields(context) {
    const own = (Object.keys(OWN_FIELDS) as (keyof typeof OWN_FIELDS)[]).map((key) => {
      const label = translate(msg(`cards.members.${key}`), context.actor.locale);
      return { id: key, key, label, type: OWN_FIELDS[key], sortable: true };
    });
    const custom = (await customFields(context, "members")).map((field) => ({
      ...toSourceField(context.actor, field),
      sortable: false,
    }));
    return [
      ...own,
      ...custom.map((field) => (field.key in OWN_FIELDS ? { ...field, key: `custom.${field.key}` } : field)),
    ];
  },

  async select(context, selection) {
    const scope = "ids" in selection ? { filter: {} } : selection.matching;
    const query = { ...scope, page: 1, per_page: 100_000 };
    const base = await members.selected(context, selection);
    const { data } = await members.page(
      context,
      query,
      (window) => context.db.member.findMany({ ...window, select: { id: true } }),
      base,
    );
    const ids = new Set(data.map(({ id }) => id));
    return "ids" in selection ? selection.ids.filter((id) => ids.has(id)) : [...ids];
  },

  async read(context, ids, fieldIds, reveal) {
    const rows = await context.db.member.findMany({
      where: { id: { in: ids } },
      include: { user: { select: { name: true, email: true } }, custom_role: { select: { name: true } } },
    });
    const custom = (await customFields(context, "members")).filter(({ id }) => fieldIds.includes(id));
    const privacy = reveal && custom.some((field) => field.privacy) ? "print" : "masked";
    const shown = custom.length ? await readCustomValues(context, "members", ids, privacy) : undefined;
    return rows.map(({ id, user, role, custom_role, created_at }) => {
      const builtIn = BUILT_IN_ROLES.find((name) => name === role);
      const roleName = builtIn
        ? translate(msg(`team.built_in.${builtIn}.name`), context.workspace.locales[0])
        : custom_role?.name;
      const own = shown?.get(id);
      const extra = own ? custom.map((field) => [field.id, printedValue(context.actor, field, own)] as const) : [];
      return {
        id,
        label: user.name,
        values: { ...user, role: roleName, joined: created_at.toISOString(), ...Object.fromEntries(extra) },
      };
    });
  },
};

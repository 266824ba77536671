import { msg, translate } from "@/lib/core/messages";
import { isPrivate } from "@/lib/modules/collections/schema";
import { customFields } from "@/lib/modules/collections/server";
import { teamManifest } from "@/lib/modules/team/manifest";
import { readMembers, selectMemberIds } from "@/lib/modules/team/server";
import type { CardSource } from "./card-source";
import { printedValue, toSourceField } from "./field-values";

const OWN_FIELDS = ["name", "email", "role", "joined"] as const;

/** The workspace's members, with their custom fields. */
export const membersSource: CardSource = {
  key: "members",
  label: "cards.members.label",
  permission: teamManifest.permissions.readMembers,
  issuesCards: true,
  pathOf: () => "/settings/members",
  select: selectMemberIds,

  async fields(context) {
    const own = OWN_FIELDS.map((key) => ({
      id: key,
      key,
      label: translate(msg(`cards.members.${key}`), context.actor.locale),
      type: key === "joined" ? ("date" as const) : ("text" as const),
      sortable: key === "name" || key === "email",
    }));
    const custom = (await customFields(context, "members")).map((field) => ({
      ...toSourceField(context.actor, field),
      key: own.some(({ key }) => key === field.key) ? `custom.${field.key}` : field.key,
      sortable: false,
    }));
    return [...own, ...custom];
  },

  async read(context, ids, fieldIds, reveal) {
    const wanted = (await customFields(context, "members")).filter(({ id }) => fieldIds.includes(id));
    const members = await readMembers(context, ids, reveal && wanted.some(isPrivate) ? "print" : "masked");
    return members.map(({ id, name, email, role_name, created_at, custom }) => ({
      id,
      label: name,
      values: {
        ...{ name, email, role: role_name, joined: new Date(created_at).toISOString() },
        ...Object.fromEntries(wanted.map((field) => [field.id, printedValue(context.actor, field, custom)])),
      },
    }));
  },
};

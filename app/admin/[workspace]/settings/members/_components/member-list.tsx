"use client";

import { Crown, Pencil, UserMinus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { useCustomColumns } from "@/components/fields/custom-fields";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import type { Field } from "@/lib/modules/collections/schema";
import { teamManifest } from "@/lib/modules/team/manifest";
import type { Member, Role } from "@/lib/modules/team/schema";
import { isWithinReach, RoleBadge } from "../../_components/role-field";
import { EditMember } from "./edit-member";
import { RemoveMember, TransferOwnership } from "./member-dialogs";

const { manageMembers, own } = teamManifest.permissions;
const DIALOGS = { edit: EditMember, remove: RemoveMember, transfer: TransferOwnership };

export function MemberList({ roles, fields }: { roles: Role[]; fields: Field[] }): ReactNode {
  const t = useTranslations("team");
  const { actor, can } = useWorkspace();
  const [open, setOpen] = useState<{ dialog: keyof typeof DIALOGS; member: Member } | null>(null);
  const custom = useCustomColumns<Member>("members", fields, (member) => member.custom);
  const manages = can(manageMembers);
  const OpenDialog = open && DIALOGS[open.dialog];

  const name = (member: Member): ReactNode => (
    <span className="flex items-center gap-2.5">
      <Avatar name={member.name} size="sm" />
      <bdi className="truncate font-medium">{member.name}</bdi>
      {member.user_id === actor.id && <span className="font-normal text-muted">{t("members.you")}</span>}
    </span>
  );
  const email = (member: Member): ReactNode => (
    <span className="flex items-center gap-2">
      <bdi className="truncate">{member.email}</bdi>
      {!member.verified && <Badge title={t("members.unverified_hint")}>{t("members.unverified")}</Badge>}
    </span>
  );

  return (
    <>
      <DataView<Member>
        id="members"
        source="/members"
        exportPath={manages ? "/members/export" : undefined}
        label={t("members.title")}
        title={(member) => member.name}
        onOpen={manages ? (member) => setOpen({ dialog: "edit", member }) : undefined}
        columns={[
          { key: "name", label: t("name"), sortable: true, cell: name },
          { key: "email", label: t("members.email"), sortable: true, cell: email },
          { key: "role", label: t("role"), cell: (member) => <RoleBadge {...member} /> },
          ...custom.columns,
          {
            key: "two_factor",
            label: t("members.two_factor"),
            cell: (member) => t(member.two_factor ? "members.on" : "members.off"),
          },
          {
            key: "created_at",
            label: t("members.joined"),
            sortable: true,
            cell: (member) => <DateTime value={member.created_at} format="date" />,
          },
        ]}
        filters={[{ key: "role", label: t("role") }, ...custom.filters]}
        rowActions={(member) => {
          const other = member.user_id !== actor.id;
          const opening = (dialog: keyof typeof DIALOGS) => () => setOpen({ dialog, member });
          const disabledReason = !isWithinReach(roles, member) && t("members.beyond_reach");
          return [
            manages && { label: t("members.edit"), icon: <Pencil />, onSelect: opening("edit") },
            other && can(own) && { label: t("members.transfer"), icon: <Crown />, onSelect: opening("transfer") },
            other &&
              manages && {
                label: t("members.remove"),
                icon: <UserMinus />,
                tone: "danger",
                disabledReason,
                onSelect: opening("remove"),
              },
          ];
        }}
      />
      {OpenDialog && <OpenDialog member={open.member} roles={roles} fields={fields} onClose={() => setOpen(null)} />}
    </>
  );
}

"use client";

import { Link2, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { DataView } from "@/components/admin/data-view";
import { RelativeTime } from "@/components/admin/date-time";
import { useAction } from "@/components/admin/use-action";
import { Badge } from "@/components/ui/badge";
import type { Invitation, Role } from "@/lib/modules/team/schema";
import { isWithinReach, RoleBadge } from "../../_components/role-field";
import { invite, withdraw } from "../actions";
import { InvitationLink, type NewLink } from "./invitation-link";

export function InvitationList({ roles }: { roles: Role[] }): ReactNode {
  const t = useTranslations("team");
  const [link, setLink] = useState<NewLink | null>(null);
  const renewing = useAction(invite, { onSuccess: setLink });
  const withdrawing = useAction(withdraw, { success: t("invitations.revoked") });

  return (
    <>
      <DataView<Invitation>
        id="invitations"
        source="/invitations"
        urlPrefix="invitations_"
        label={t("invitations.title")}
        title={({ email }) => email}
        columns={[
          { key: "email", label: t("members.email"), sortable: true, cell: ({ email }) => email },
          { key: "role", label: t("role"), cell: (row) => <RoleBadge {...row} /> },
          { key: "inviter", label: t("invitations.inviter"), cell: (row) => row.created_by_name },
          {
            key: "expires_at",
            label: t("invitations.expires"),
            cell: (row) =>
              row.expired ? (
                <Badge tone="warning">{t("invitations.expired")}</Badge>
              ) : (
                <RelativeTime value={row.expires_at} />
              ),
          },
        ]}
        rowActions={({ id, email, role }) => {
          const disabledReason = !isWithinReach(roles, { role }) && t("members.beyond_reach");
          const confirm = {
            title: t("invitations.revoke_title", { email }),
            body: t("invitations.revoke_body"),
            confirmLabel: t("invitations.revoke"),
            tone: "danger",
          } as const;
          return [
            {
              label: t("invitations.renew"),
              icon: <Link2 />,
              disabledReason,
              onSelect: () => renewing.run({ email, role }),
            },
            {
              label: t("invitations.revoke"),
              icon: <X />,
              tone: "danger",
              disabledReason,
              onSelect: () => withdrawing.run({ id }, { confirm }),
            },
          ];
        }}
        empty={{ title: t("invitations.empty") }}
      />
      {link && <InvitationLink {...link} onClose={() => setLink(null)} />}
    </>
  );
}

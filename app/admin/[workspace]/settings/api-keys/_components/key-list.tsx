"use client";

import { KeyRound, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { DateTime, RelativeTime } from "@/components/admin/date-time";
import { useAction } from "@/components/admin/use-action";
import { Button } from "@/components/ui/button";
import type { ApiKey, Role } from "@/lib/modules/team/schema";
import { isWithinReach, RoleBadge } from "../../_components/role-field";
import { useNewParam } from "../../_components/use-new-param";
import { revokeKey } from "../actions";

export function KeyList({ roles }: { roles: Role[] }): ReactNode {
  const t = useTranslations("team");
  const [, setCreating] = useNewParam();
  const { run } = useAction(revokeKey);

  function revoke({ id, name }: ApiKey): unknown {
    return run(
      { id },
      {
        confirm: {
          title: t("keys.revoke_title", { name }),
          body: t("keys.revoke_body"),
          confirmLabel: t("keys.revoke"),
          tone: "danger",
        },
        success: t("keys.revoked", { name }),
      },
    );
  }

  return (
    <DataView<ApiKey>
      id="api-keys"
      source="/api-keys"
      label={t("keys.title")}
      title={({ name }) => name}
      defaultSort="-created_at"
      columns={[
        { key: "name", label: t("name"), sortable: true, cell: ({ name }) => name },
        { key: "hint", label: t("keys.key"), cell: ({ hint }) => <code className="font-mono text-xs">…{hint}</code> },
        { key: "role", label: t("role"), cell: (key) => <RoleBadge {...key} /> },
        { key: "maker", label: t("keys.made_by"), cell: (key) => key.created_by_name },
        {
          key: "created_at",
          label: t("keys.created"),
          sortable: true,
          cell: (key) => <DateTime value={key.created_at} format="date" />,
        },
        {
          key: "last_used_at",
          label: t("keys.last_used"),
          sortable: true,
          cell: (key) =>
            key.last_used_at ? (
              <RelativeTime value={key.last_used_at} />
            ) : (
              <span className="text-muted">{t("keys.never")}</span>
            ),
        },
      ]}
      filters={[{ key: "role", label: t("role") }]}
      rowActions={(key) => [
        {
          label: t("keys.revoke"),
          icon: <Trash2 />,
          tone: "danger",
          disabledReason: !isWithinReach(roles, key) && t("keys.beyond_reach"),
          onSelect: () => revoke(key),
        },
      ]}
      empty={{
        icon: <KeyRound />,
        title: t("keys.empty"),
        body: t("keys.empty_body"),
        action: <Button onClick={() => setCreating(true)}>{t("keys.first")}</Button>,
      }}
    />
  );
}

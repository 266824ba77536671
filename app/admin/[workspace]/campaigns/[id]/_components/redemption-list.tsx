"use client";

import { History, TicketCheck, Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { type Column, DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { Badge } from "@/components/ui/badge";
import { Code } from "@/components/ui/copy";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { type Redemption, supportPath } from "@/lib/modules/campaigns/schema";
import { UndoDialog } from "../../_components/undo-dialog";

export function RedemptionList({ campaignId }: { campaignId: string }): ReactNode {
  const t = useTranslations("campaigns");
  const { can, href } = useWorkspace();
  const [undoing, setUndoing] = useState<Redemption>();
  const source = `/campaigns/${campaignId}/redemptions`;

  const columns: Column<Redemption>[] = [
    { key: "code", label: t("codes.code"), sortable: true, cell: (row) => <Code value={row.code} /> },
    { key: "player_id", label: t("redemptions.player"), cell: (row) => <bdi>{row.player_id}</bdi> },
    {
      key: "created_at",
      label: t("redemptions.when"),
      sortable: true,
      cell: (row) => <DateTime value={row.created_at} />,
    },
    {
      key: "status",
      label: t("fields.status"),
      cell: ({ status }) => (
        <Badge dot tone={status === "undone" ? "warning" : "success"}>
          {t(`redemptions.${status}`)}
        </Badge>
      ),
    },
    { key: "channel", label: t("redemptions.channel"), cell: (row) => t(`channels.${row.channel}`) },
    { key: "address", label: t("redemptions.address"), hidden: true, cell: (row) => row.address },
    {
      key: "undo_reason",
      label: t("redemptions.undo_reason"),
      hidden: true,
      cell: (row) => <bdi>{row.undo_reason}</bdi>,
    },
  ];

  return (
    <>
      <DataView<Redemption>
        id="redemptions"
        source={source}
        exportPath={can(campaignPermissions.exportCodes) ? `${source}/export` : undefined}
        label={t("redemptions.title")}
        searchPlaceholder={t("support.field")}
        title={(row) => row.code}
        columns={columns}
        filters={[
          { key: "status", label: t("fields.status") },
          { key: "channel", label: t("redemptions.channel") },
          { key: "created_at", label: t("redemptions.when"), type: "date" },
        ]}
        defaultSort="-created_at"
        rowActions={(row) => [
          { label: t("codes.history"), icon: <History />, href: href(supportPath(row.code)) },
          row.player_id !== null && {
            label: t("redemptions.player_history"),
            icon: <History />,
            href: href(supportPath(row.player_id)),
          },
          can(campaignPermissions.undo) &&
            !row.undone_at && { label: t("undo.submit"), icon: <Undo2 />, onSelect: () => setUndoing(row) },
        ]}
        empty={{ icon: <TicketCheck />, title: t("redemptions.empty_title"), body: t("redemptions.empty_body") }}
      />
      {undoing && <UndoDialog redemption={undoing} onClose={() => setUndoing(undefined)} />}
    </>
  );
}

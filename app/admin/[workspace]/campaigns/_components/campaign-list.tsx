"use client";

import { Pause, Pencil, Play, Plus, Ticket } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Column, DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { useCustomColumns } from "@/components/fields/custom-fields";
import { ButtonLink } from "@/components/ui/button";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import type { Campaign } from "@/lib/modules/campaigns/schema";
import type { Field } from "@/lib/modules/collections/schema";
import { updateCampaign } from "../actions";
import { CampaignBadge, Count, RewardBadges, WindowEdge } from "./badges";

export function NewCampaignButton(): ReactNode {
  const t = useTranslations("campaigns");
  const { can, href } = useWorkspace();
  if (!can(campaignPermissions.write)) return null;
  return (
    <ButtonLink variant="primary" icon={<Plus />} href={href("/campaigns/new")}>
      {t("new")}
    </ButtonLink>
  );
}

export function CampaignList({ fields }: { fields: Field[] }): ReactNode {
  const t = useTranslations("campaigns");
  const { can, href } = useWorkspace();
  const update = useAction(updateCampaign);
  const custom = useCustomColumns<Campaign>("campaigns", fields, (row) => row.custom);
  const mayWrite = can(campaignPermissions.write);

  const columns: Column<Campaign>[] = [
    { key: "name", label: t("fields.name"), sortable: true, cell: (row) => <bdi>{row.name}</bdi> },
    { key: "status", label: t("fields.status"), cell: (row) => <CampaignBadge status={row.status} /> },
    { key: "rewards", label: t("rewards.title"), cell: (row) => <RewardBadges rewards={row.rewards} most={2} /> },
    { key: "code_count", label: t("codes.title"), align: "end", cell: (row) => <Count value={row.code_count} /> },
    {
      key: "redemption_count",
      label: t("redemptions.title"),
      align: "end",
      cell: (row) => <Count value={row.redemption_count} />,
    },
    {
      key: "start_at",
      label: t("window.start"),
      sortable: true,
      hidden: true,
      cell: (row) => <WindowEdge campaign={row} edge="start" />,
    },
    { key: "end_at", label: t("window.end"), sortable: true, cell: (row) => <WindowEdge campaign={row} edge="end" /> },
    {
      key: "created_at",
      label: t("fields.created"),
      sortable: true,
      hidden: true,
      cell: (row) => <DateTime value={row.created_at} />,
    },
  ];

  return (
    <DataView<Campaign>
      id="campaigns"
      source="/campaigns"
      label={t("title")}
      title={(row) => row.name}
      href={(row) => `/campaigns/${row.id}`}
      exportPath="/campaigns/export"
      columns={[...columns, ...custom.columns]}
      filters={[{ key: "status", label: t("fields.status") }, ...custom.filters]}
      defaultSort="-created_at"
      rowActions={({ id, paused }) => [
        mayWrite && { label: t("edit"), icon: <Pencil />, href: href(`/campaigns/${id}/edit`) },
        mayWrite && {
          label: t(paused ? "resume" : "pause"),
          icon: paused ? <Play /> : <Pause />,
          onSelect: () => update.run({ id, paused: !paused }),
        },
      ]}
      empty={{ icon: <Ticket />, title: t("empty.title"), body: t("empty.body"), action: <NewCampaignButton /> }}
    />
  );
}

"use client";

import { Ban, IdCard } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { CardStatusBadge } from "@/components/cards/card-status-badge";
import { useCardActions } from "@/components/cards/use-card-actions";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import type { IssuedCard } from "@/lib/modules/cards/schema";
import { PrintCardsButton } from "../../batches/_components/print-cards-button";

export function IssuedCardList({ record }: { record?: string }): ReactNode {
  const t = useTranslations("cards.issued");
  const { can } = useWorkspace();
  const { actionsFor, revokeSelected, dialog } = useCardActions();
  const holder = (card: IssuedCard): string => card.label || t("no_holder");
  // A selection does not carry the fixed filter, so "all that match" would reach other holders' cards.
  const mayRevokeMany = can(cardPermissions.revoke) && !record;
  return (
    <>
      <DataView<IssuedCard>
        id="issued-cards"
        source="/issued-cards"
        query={record ? { "filter[record]": record } : undefined}
        exportPath="/issued-cards/export"
        label={t("title")}
        searchPlaceholder={t("search")}
        defaultSort="-serial"
        title={holder}
        href={(card) => card.path ?? undefined}
        columns={[
          { key: "label", label: t("columns.holder"), cell: (card) => <bdi>{holder(card)}</bdi> },
          {
            key: "serial",
            label: t("columns.serial"),
            sortable: true,
            cell: (card) => <span className="font-mono">{card.serial}</span>,
          },
          { key: "status", label: t("columns.status"), cell: (card) => <CardStatusBadge status={card.status} /> },
          { key: "template", label: t("columns.template"), cell: (card) => <bdi>{card.template_name}</bdi> },
          {
            key: "created_at",
            label: t("columns.issued"),
            sortable: true,
            cell: (card) => <DateTime value={card.created_at} format="date" />,
          },
          {
            key: "valid_until",
            label: t("columns.valid_until"),
            sortable: true,
            cell: (card) =>
              card.valid_until ? (
                <DateTime value={card.valid_until} />
              ) : (
                <span className="text-muted">{t("no_expiry")}</span>
              ),
          },
          {
            key: "revoked_reason",
            label: t("columns.reason"),
            hidden: true,
            cell: (card) => <bdi>{card.revoked_reason}</bdi>,
          },
        ]}
        filters={[
          { key: "status", label: t("columns.status") },
          { key: "template", label: t("columns.template") },
          { key: "batch", label: t("columns.batch") },
        ]}
        rowActions={actionsFor}
        bulkActions={[mayRevokeMany && { label: t("revoke"), icon: <Ban />, tone: "danger", onSelect: revokeSelected }]}
        empty={{ icon: <IdCard />, title: t("empty_title"), body: t("empty_body"), action: <PrintCardsButton /> }}
      />
      {dialog}
    </>
  );
}

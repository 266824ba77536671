"use client";

import { RotateCw, Send } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { type Column, DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { useAction } from "@/components/admin/use-action";
import type { Delivery } from "@/lib/modules/webhooks/schema";
import { replayDeliveries } from "../actions";
import { DeliveryBadge } from "./badges";
import { DeliverySheet } from "./delivery-sheet";

export function DeliveryLog({ endpointId: id }: { endpointId: string }): ReactNode {
  const t = useTranslations("webhooks.log");
  const [opened, setOpened] = useState<Delivery>();
  const replay = useAction(replayDeliveries, { success: ({ count }) => t("replayed", { count }) });
  const columns: Column<Delivery>[] = [
    { key: "type", label: t("event"), cell: (row) => row.type },
    { key: "status", label: t("status"), cell: (row) => <DeliveryBadge {...row} /> },
    {
      key: "answer",
      label: t("answer"),
      cell: ({ attempts: [last] }) => last && (last.response_status ?? t("no_answer")),
    },
    { key: "created_at", label: t("when"), sortable: true, cell: (row) => <DateTime value={row.created_at} /> },
  ];
  return (
    <>
      <DataView<Delivery>
        id="webhook-deliveries"
        source={`/webhooks/${id}/deliveries`}
        label={t("title")}
        title={(row) => row.type}
        onOpen={setOpened}
        columns={columns}
        filters={[
          { key: "status", label: t("status") },
          { key: "type", label: t("event") },
          { key: "created_at", label: t("when"), type: "date" },
        ]}
        defaultSort="-created_at"
        poll={(rows) => (rows.some((row) => row.status === "pending") ? 1500 : 10_000)}
        rowActions={(row) => [
          { label: t("replay"), icon: <RotateCw />, onSelect: () => replay.run({ id, selection: { ids: [row.id] } }) },
        ]}
        bulkActions={[
          {
            label: t("replay"),
            icon: <RotateCw />,
            onSelect: ({ selection, count, clear }) =>
              replay.run(
                { id, selection },
                {
                  confirm: { title: t("replay_title", { count: count ?? 0 }), confirmLabel: t("replay") },
                  onSuccess: clear,
                },
              ),
          },
        ]}
        empty={{ icon: <Send />, title: t("empty_title"), body: t("empty_body") }}
      />
      {opened && <DeliverySheet initial={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

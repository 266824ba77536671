"use client";

import { RotateCw } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { DateTime } from "@/components/admin/date-time";
import { useApi } from "@/components/admin/use-api";
import { Code } from "@/components/ui/copy";
import { DescriptionList } from "@/components/ui/description-list";
import { Sheet } from "@/components/ui/sheet";
import type { Delivery } from "@/lib/modules/webhooks/schema";
import { replayDeliveries } from "../actions";
import { DeliveryBadge } from "./badges";

export function DeliverySheet({ initial, onClose }: { initial: Delivery; onClose(): void }): ReactNode {
  const t = useTranslations("webhooks.log");
  const { data: delivery = initial } = useApi<Delivery>(`/webhook-deliveries/${initial.id}`, {
    fallbackData: initial,
    poll: (latest) => (latest?.status === "pending" ? 1500 : 0),
  });
  const { id, endpoint_id, type, body, attempts, next_attempt_at, created_at } = delivery;
  const replay = (
    <ActionButton
      icon={<RotateCw />}
      action={replayDeliveries}
      input={{ id: endpoint_id, selection: { ids: [id] } }}
      success={t("replayed", { count: 1 })}
    >
      {t("replay")}
    </ActionButton>
  );
  const items = [
    { label: t("status"), value: <DeliveryBadge {...delivery} /> },
    { label: t("when"), value: <DateTime value={created_at} /> },
    ...(next_attempt_at ? [{ label: t("next_attempt"), value: <DateTime value={next_attempt_at} /> }] : []),
    { label: t("message_id"), value: <Code value={id} /> },
  ];
  return (
    <Sheet open onOpenChange={onClose} title={type} footer={replay} className="flex flex-col gap-4">
      <DescriptionList items={items} />
      <h3 className="font-medium">{t("attempts", { count: attempts.length })}</h3>
      <ol className="divide-y rounded-lg border empty:hidden">
        {attempts.map(({ at, duration_ms, response_status, response_body, error }) => (
          <li key={at} className="px-3 py-2">
            <p className="flex flex-wrap justify-between gap-x-3">
              <span>{error ?? t("answered", { status: String(response_status), duration: duration_ms })}</span>
              <DateTime value={at} className="text-muted" />
            </p>
            {response_body && (
              <p dir="auto" className="mt-1 font-mono text-xs wrap-anywhere text-muted">
                {response_body}
              </p>
            )}
          </li>
        ))}
      </ol>
      <h3 className="font-medium">{t("body")}</h3>
      <Code block value={JSON.stringify(JSON.parse(body), null, 2)} />
    </Sheet>
  );
}

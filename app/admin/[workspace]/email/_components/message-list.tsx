"use client";

import { RotateCw, Send, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { type Column, DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { useAction } from "@/components/admin/use-action";
import { cn } from "@/components/ui/cn";
import type { OutboxMessage } from "@/lib/modules/mail/schema";
import { cancelMessages, retryMessages } from "../actions";
import { MessageBadge } from "./badges";
import { MessageSheet } from "./message-sheet";

/** The reason in our words, over the mail server's own. */
function Why({ status, explanation, detail }: OutboxMessage): ReactNode {
  return (
    <div className="max-w-sm">
      <p className={cn("truncate", status === "failed" ? "text-danger" : "text-muted")}>{explanation}</p>
      {detail && (
        <p className="truncate text-xs text-muted">
          <bdi>{detail}</bdi>
        </p>
      )}
    </div>
  );
}

/** The outbox, or one mailing's part of it. */
export function MessageList({ mailing }: { mailing?: string }): ReactNode {
  const t = useTranslations("mail.outbox");
  const [opened, setOpened] = useState<OutboxMessage>();
  const retry = useAction(retryMessages, { success: ({ count }) => t("retried", { count }) });
  const cancel = useAction(cancelMessages, { success: ({ count }) => t("cancelled", { count }) });
  const stopping = (count: number) =>
    ({
      title: t("cancel_title", { count }),
      body: t("cancel_body"),
      confirmLabel: t("cancel"),
      tone: "danger",
    }) as const;
  const whoOf = ({ record, to }: OutboxMessage): string => record?.title ?? to ?? t("hidden_address");

  const columns: Column<OutboxMessage>[] = [
    { key: "to", label: t("to"), className: "font-medium", cell: (row) => <bdi>{whoOf(row)}</bdi> },
    { key: "status", label: t("status"), cell: ({ status }) => <MessageBadge status={status} /> },
    mailing
      ? { key: "address", label: t("address"), cell: ({ to }) => <bdi>{to}</bdi> }
      : { key: "label", label: t("email"), cell: ({ label }) => label },
    { key: "reason", label: t("reason"), cell: (row) => <Why {...row} /> },
    {
      key: "created_at",
      label: t("when"),
      sortable: true,
      className: "text-muted",
      cell: (row) => <DateTime value={row.created_at} />,
    },
  ];
  return (
    <>
      <DataView<OutboxMessage>
        id={mailing ? "mailing-messages" : "email-messages"}
        source="/email-messages"
        query={mailing ? { "filter[mailing]": mailing } : undefined}
        label={t("messages")}
        searchPlaceholder={t("search")}
        title={whoOf}
        onOpen={setOpened}
        columns={columns}
        filters={[
          { key: "status", label: t("status") },
          { key: "reason", label: t("reason") },
          ...(mailing
            ? []
            : [
                { key: "label", label: t("email") },
                { key: "created_at", label: t("when"), type: "date" as const },
              ]),
        ]}
        defaultSort="-created_at"
        poll={(rows) =>
          rows.some(({ next_attempt_at, reason }) => next_attempt_at || reason === "awaiting_card") ? 2000 : 10_000
        }
        bulkActions={[
          {
            label: t("retry"),
            icon: <RotateCw />,
            onSelect: ({ selection, clear }) => retry.run({ selection }, { onSuccess: clear }),
          },
          {
            label: t("cancel"),
            icon: <X />,
            tone: "danger",
            onSelect: ({ selection, count, clear }) =>
              cancel.run({ selection }, { confirm: stopping(count ?? 0), onSuccess: clear }),
          },
        ]}
        empty={{ icon: <Send />, title: t("empty_title"), body: t("empty_body") }}
      />
      {opened && <MessageSheet initial={opened} title={whoOf(opened)} onClose={() => setOpened(undefined)} />}
    </>
  );
}

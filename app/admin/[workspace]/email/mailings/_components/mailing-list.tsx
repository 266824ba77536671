"use client";

import { Mails, Send } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { WorkStatusBadge } from "@/components/admin/work-progress";
import { useWorkspace } from "@/components/admin/workspace";
import { ButtonLink } from "@/components/ui/button";
import { isFinished } from "@/lib/core/schemas";
import type { Mailing } from "@/lib/modules/mailings/schema";

export function NewMailingButton(): ReactNode {
  const t = useTranslations("mailings");
  return (
    <ButtonLink variant="primary" icon={<Send />} href={useWorkspace().href("/email/mailings/new")}>
      {t("command")}
    </ButtonLink>
  );
}

export function MailingList(): ReactNode {
  const t = useTranslations("mailings");
  return (
    <DataView<Mailing>
      id="mailings"
      source="/mailings"
      label={t("label")}
      title={({ label }) => label}
      href={({ id }) => `/email/mailings/${id}`}
      columns={[
        { key: "label", label: t("list.email"), sortable: true, className: "font-medium", cell: ({ label }) => label },
        { key: "status", label: t("list.status"), cell: ({ status }) => <WorkStatusBadge status={status} /> },
        {
          key: "sent",
          label: t("list.sent"),
          cell: (row) => t("list.sent_of", { sent: row.sent_count, total: row.total_count }),
        },
        { key: "created_by", label: t("list.by"), cell: ({ created_by }) => created_by },
        {
          key: "created_at",
          label: t("list.when"),
          sortable: true,
          className: "text-muted",
          cell: (row) => <DateTime value={row.created_at} />,
        },
      ]}
      defaultSort="-created_at"
      poll={(rows) => (rows.every(({ status }) => isFinished(status)) ? 0 : 3000)}
      empty={{
        icon: <Mails />,
        title: t("list.empty_title"),
        body: t("list.empty_body"),
        action: <NewMailingButton />,
      }}
    />
  );
}

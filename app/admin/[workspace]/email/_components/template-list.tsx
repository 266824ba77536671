"use client";

import { Pencil, RotateCcw, Send, Trash2 } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { RelativeTime } from "@/components/admin/date-time";
import { useLanguageName } from "@/components/admin/use-language-name";
import { useWorkspace } from "@/components/admin/workspace";
import { mailPermissions } from "@/lib/modules/mail/manifest";
import { AUDIENCES, TEMPLATE_STATUSES, type TemplateSummary } from "@/lib/modules/mail/schema";
import { mailingPermissions } from "@/lib/modules/mailings/manifest";
import { TemplateBadge } from "./badges";
import { templatePath } from "./template-path";
import { useRemoveTemplate } from "./use-remove-template";

export function TemplateList(): ReactNode {
  const t = useTranslations("mail.templates");
  const format = useFormatter();
  const { can, href } = useWorkspace();
  const languageName = useLanguageName();
  const removalOf = useRemoveTemplate();
  const writes = can(mailPermissions.write);
  return (
    <DataView<TemplateSummary>
      id="email-templates"
      source="/email-templates"
      label={t("search")}
      title={({ label }) => label}
      href={({ key }) => templatePath(key)}
      columns={[
        { key: "label", label: t("name"), sortable: true, className: "font-medium", cell: ({ label }) => label },
        { key: "status", label: t("wording"), cell: ({ status }) => <TemplateBadge status={status} /> },
        { key: "description", label: t("about"), className: "text-muted", cell: ({ description }) => description },
        { key: "locales", label: t("languages"), cell: ({ locales }) => format.list(locales.map(languageName)) },
        {
          key: "updated_at",
          label: t("changed"),
          className: "text-muted",
          cell: (row) => row.updated_at && <RelativeTime value={row.updated_at} />,
        },
      ]}
      filters={[
        {
          key: "status",
          label: t("wording"),
          options: TEMPLATE_STATUSES.map((value) => ({ value, label: t(`status.${value}`) })),
        },
        {
          key: "audience",
          label: t("goes_to"),
          options: AUDIENCES.map((value) => ({ value, label: t(`audience.${value}`) })),
        },
      ]}
      rowActions={(row) => {
        const removal = writes && removalOf(row);
        return [
          writes &&
            row.status !== "locked" && { label: t("edit"), icon: <Pencil />, href: href(templatePath(row.key)) },
          can(mailingPermissions.send) &&
            row.audience === "records" && {
              label: t("send"),
              icon: <Send />,
              href: href(`/email/mailings/new?template=${encodeURIComponent(row.key)}`),
            },
          removal && {
            label: removal.label,
            icon: row.status === "own" ? <Trash2 /> : <RotateCcw />,
            tone: "danger",
            onSelect: () => removal.run(),
          },
        ];
      }}
    />
  );
}

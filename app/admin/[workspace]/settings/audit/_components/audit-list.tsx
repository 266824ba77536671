"use client";

import { Cog, KeyRound, ScrollText } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useDeviceName } from "@/components/account/use-device-name";
import { DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { Avatar } from "@/components/ui/avatar";
import { DescriptionList } from "@/components/ui/description-list";
import { Sheet } from "@/components/ui/sheet";
import type { AuditEvent } from "@/lib/modules/team/schema";
import { Changes } from "./changes";

function Who({ actor, actor_type }: AuditEvent): ReactNode {
  const t = useTranslations("team.audit.types");
  const kind = actor_type === "api_key" ? "api_key" : "system";
  const Mark = kind === "api_key" ? KeyRound : Cog;
  return (
    <span className="flex items-center gap-2">
      {actor_type === "user" ? (
        <Avatar name={actor} size="xs" />
      ) : (
        <Mark role="img" aria-label={t(kind)} className="mx-0.5 text-muted" />
      )}
      <bdi className="truncate">{actor}</bdi>
    </span>
  );
}

function Entry({ event, onClose }: { event: AuditEvent; onClose(): void }): ReactNode {
  const t = useTranslations("team.audit");
  const deviceName = useDeviceName();
  const facts = [
    { label: t("who"), value: event.actor },
    { label: t("when"), value: <DateTime value={event.created_at} /> },
    { label: t("address"), value: event.address },
    { label: t("device"), value: event.user_agent && deviceName(event.user_agent) },
  ];
  return (
    <Sheet
      open
      onOpenChange={onClose}
      width="lg"
      title={event.description}
      description={event.label}
      className="flex flex-col gap-5"
    >
      <DescriptionList items={facts.filter(({ value }) => value)} />
      <Changes before={event.before} after={event.after} />
    </Sheet>
  );
}

export function AuditList(): ReactNode {
  const t = useTranslations("team.audit");
  const [open, setOpen] = useState<AuditEvent | null>(null);
  return (
    <>
      <DataView<AuditEvent>
        id="audit"
        source="/audit-events"
        exportPath="/audit-events/export"
        label={t("title")}
        title={({ description, label }) => (label ? t("entry", { description, label }) : description)}
        onOpen={setOpen}
        paging="cursor"
        defaultSort="-created_at"
        columns={[
          { key: "action", label: t("action"), cell: ({ description }) => description },
          { key: "label", label: t("target"), cell: ({ label }) => label },
          { key: "actor", label: t("who"), cell: (event) => <Who {...event} /> },
          { key: "address", label: t("address"), hidden: true, cell: ({ address }) => address },
          {
            key: "created_at",
            label: t("when"),
            sortable: true,
            cell: (event) => <DateTime value={event.created_at} />,
          },
        ]}
        filters={[
          { key: "action", label: t("action") },
          { key: "actor", label: t("who") },
          { key: "actor_type", label: t("type") },
          { key: "created_at", label: t("date"), type: "date" },
        ]}
        empty={{ icon: <ScrollText />, title: t("empty"), body: t("empty_body") }}
      />
      {open && <Entry event={open} onClose={() => setOpen(null)} />}
    </>
  );
}

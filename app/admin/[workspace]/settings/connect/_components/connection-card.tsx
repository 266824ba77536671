"use client";

import { Plug, RefreshCw } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SettingRow } from "@/components/account/setting-row";
import { ActionButton } from "@/components/admin/action-button";
import { DateTime, RelativeTime } from "@/components/admin/date-time";
import { notify } from "@/components/admin/notify";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import { CALLER_NAME, type Connection } from "@/lib/modules/connect/schema";
import { teamManifest } from "@/lib/modules/team/manifest";
import { beginConnecting, endConnection, syncAgain } from "../actions";

const TONES = {
  not_set_up: "neutral",
  not_connected: "neutral",
  pending: "info",
  connected: "success",
  expired: "warning",
} as const;

function Facts({ connection }: { connection: Connection }): ReactNode {
  const t = useTranslations("connect");
  const { can, href } = useWorkspace();
  const { account_email, connected_at, synced_at, sync_error, status } = connection;
  const calls = href(`/settings/audit?filter.actor=${CALLER_NAME}`);
  const items = [
    { label: t("account"), value: account_email },
    { label: t("connected_at"), value: connected_at && <DateTime value={connected_at} /> },
    { label: t("synced_at"), value: synced_at && <RelativeTime value={synced_at} /> },
    {
      label: t("calls"),
      value: can(teamManifest.permissions.readAudit) && (
        <Link href={calls} className="text-accent-text underline">
          {t("see_calls")}
        </Link>
      ),
    },
  ];
  return (
    <CardBody className="flex flex-col gap-4">
      {sync_error && (
        <Alert tone="warning" title={status === "expired" ? undefined : t("sync_failed")}>
          {sync_error}
        </Alert>
      )}
      {connection.connector_left && <Alert tone="warning">{t("connector_left")}</Alert>}
      {connection.moved && status === "connected" && <Alert tone="warning">{t("moved")}</Alert>}
      <DescriptionList items={items.filter(({ value }) => value)} />
    </CardBody>
  );
}

export function ConnectionCard({ connection }: { connection: Connection }): ReactNode {
  const t = useTranslations("connect");
  const router = useRouter();
  const { status, control_plane, started } = connection;
  const linked = status === "connected" || status === "expired";
  const sync = useAction(syncAgain, { success: t("synced") });
  return (
    <Card className="divide-y">
      <SettingRow
        leading={<Plug aria-hidden className="text-muted" />}
        title={control_plane ?? t("control_plane")}
        badge={
          <Badge dot tone={TONES[status]}>
            {t(`status.${status}`)}
          </Badge>
        }
        description={t(`status_hint.${status}`)}
      >
        {status === "connected" && (
          // A failure is saved too, and may have changed the status.
          <Button icon={<RefreshCw />} loading={sync.pending} onClick={() => sync.run({}).then(() => router.refresh())}>
            {t("sync")}
          </Button>
        )}
        {started && (
          <ActionButton
            action={endConnection}
            input={{}}
            confirm={{
              title: t(linked ? "disconnect_title" : "reset_title"),
              body: t("disconnect_body"),
              confirmLabel: t(linked ? "disconnect" : "reset"),
              tone: "danger",
            }}
            onSuccess={({ left_behind }) =>
              notify({
                title: t(linked ? "disconnected" : "was_reset"),
                body: left_behind ? t("left_behind") : undefined,
                tone: left_behind ? "warning" : "success",
              })
            }
          >
            {t(linked ? "disconnect" : "reset")}
          </ActionButton>
        )}
        <ActionButton
          action={beginConnecting}
          input={{}}
          variant={status === "connected" ? "secondary" : "primary"}
          disabledReason={status === "not_set_up" ? t("operator_needed") : undefined}
          onSuccess={({ url }) => location.assign(url)}
        >
          {t(linked ? "reconnect" : "connect")}
        </ActionButton>
      </SettingRow>
      {linked && <Facts connection={connection} />}
    </Card>
  );
}

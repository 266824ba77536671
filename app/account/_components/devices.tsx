"use client";

import { Monitor, Smartphone } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SettingRow } from "@/components/account/setting-row";
import { useDeviceName } from "@/components/account/use-device-name";
import { ActionButton } from "@/components/admin/action-button";
import { RelativeTime } from "@/components/admin/date-time";
import { Section } from "@/components/admin/page";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import type { OpenSession } from "@/lib/platform/auth/sessions";
import { revokeSessions } from "../actions";

export function Devices({ sessions, currentId }: { sessions: OpenSession[]; currentId: string }): ReactNode {
  const t = useTranslations("auth.account.sessions");
  const deviceName = useDeviceName();
  const revoking = (id?: string) => ({ action: () => revokeSessions({ id }), input: null, success: t("revoked") });
  const ordered = sessions.toSorted((a, b) => Number(b.id === currentId) - Number(a.id === currentId));
  const revokeAll = sessions.length > 2 && <ActionButton {...revoking()}>{t("revoke_all")}</ActionButton>;

  return (
    <Section title={t("title")} description={t("description")} actions={revokeAll}>
      <Card className="divide-y">
        {ordered.map(({ id, user_agent, address, last_seen_at }) => {
          const device = deviceName(user_agent);
          const Picture = user_agent?.includes("Mobile") ? Smartphone : Monitor;
          const seen = (
            <>
              {address && `${address} · `}
              <RelativeTime value={last_seen_at} />
            </>
          );
          return (
            <SettingRow
              key={id}
              leading={<Picture aria-hidden className="text-muted" />}
              title={device}
              badge={id === currentId && <Badge tone="success">{t("current")}</Badge>}
              description={seen}
            >
              {id !== currentId && (
                <ActionButton aria-label={t("revoke_named", { device })} {...revoking(id)}>
                  {t("revoke")}
                </ActionButton>
              )}
            </SettingRow>
          );
        })}
      </Card>
    </Section>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAction } from "@/components/admin/use-action";
import { Alert } from "@/components/ui/alert";
import { Card, CardBody } from "@/components/ui/card";
import { Switch } from "@/components/ui/switch";
import type { Connection } from "@/lib/modules/connect/schema";
import { saveEmbed } from "../actions";

export function EmbedCard({ connection: { status, embed } }: { connection: Connection }): ReactNode {
  const t = useTranslations("connect.embed");
  const { run, pending } = useAction(saveEmbed, { success: (saved) => t(saved.embed.enabled ? "on" : "off") });
  const linked = status === "connected" || status === "expired";
  const offThere = embed.remote_status !== null && embed.remote_status !== "enabled";
  return (
    <Card>
      <CardBody className="flex flex-col gap-4">
        <Switch
          label={t("label")}
          hint={t(linked ? "hint" : "connect_first")}
          checked={embed.enabled}
          disabled={pending || (!linked && !embed.enabled)}
          onCheckedChange={(enabled) => void run({ enabled })}
        />
        {embed.enabled && !embed.scripts_allowed && <Alert tone="warning">{t("needs_origin")}</Alert>}
        {embed.enabled && offThere && <Alert>{t("off_there")}</Alert>}
      </CardBody>
    </Card>
  );
}

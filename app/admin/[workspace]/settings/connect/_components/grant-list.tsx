"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, startTransition, useOptimistic } from "react";
import { SettingRow } from "@/components/account/setting-row";
import { useAction } from "@/components/admin/use-action";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { confirm } from "@/components/ui/confirm";
import { Icon } from "@/components/ui/icon";
import { ACCESS_KINDS, type AccessKind, type Grant, type OfferedResource } from "@/lib/modules/connect/schema";
import { saveGrant } from "../actions";
import { GrantDetails } from "./grant-details";

function GrantRow({ offered }: { offered: OfferedResource }): ReactNode {
  const t = useTranslations("connect.access");
  const { resource, label, icon, supports, fields, narrowed } = offered;
  const [grant, show] = useOptimistic(offered.grant, (shown, change: Partial<Grant>) => ({ ...shown, ...change }));
  const { run } = useAction(saveGrant);

  async function toggle(kind: AccessKind, on: boolean): Promise<void> {
    const question = { title: t("delete_title", { name: label }), body: t("delete_body"), confirmLabel: t("allow") };
    if (kind === "delete" && on && !(await confirm({ ...question, tone: "danger" }))) return;
    startTransition(async () => {
      show({ [kind]: on });
      await run({ resource, [kind]: on });
    });
  }

  const summary = [
    grant.fields ? t("some_fields", { count: grant.fields.length, total: fields.length }) : t("all_fields"),
    ...offered.actions.filter(({ name }) => grant.actions.includes(name)).map((action) => action.label),
  ];
  const isOpen = supports.some((kind) => grant[kind]) || grant.actions.length > 0;
  return (
    <div role="group" aria-label={label}>
      <SettingRow
        leading={<Icon name={icon} className="text-muted" />}
        title={label}
        badge={narrowed && <Badge tone="warning">{t("narrowed")}</Badge>}
        description={isOpen ? summary.join(" · ") : t("none")}
      >
        <div className="me-2 flex gap-4">
          {ACCESS_KINDS.map((kind) => (
            <Checkbox
              key={kind}
              label={t(kind)}
              disabled={!supports.includes(kind)}
              checked={grant[kind]}
              onCheckedChange={(on) => toggle(kind, on)}
            />
          ))}
        </div>
        <GrantDetails offered={offered} />
      </SettingRow>
    </div>
  );
}

export function GrantList({ resources }: { resources: OfferedResource[] }): ReactNode {
  return (
    <Card className="divide-y">
      {resources.map((offered) => (
        <GrantRow key={offered.resource} offered={offered} />
      ))}
    </Card>
  );
}

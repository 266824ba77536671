"use client";

import { Ellipsis, Pencil, Power, Send, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { api } from "@/components/admin/api";
import { PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { Code } from "@/components/ui/copy";
import { DescriptionList } from "@/components/ui/description-list";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { Endpoint } from "@/lib/modules/webhooks/schema";
import { testEndpoint, updateEndpoint } from "../actions";
import { HealthBadge } from "./badges";
import { EndpointDialog } from "./endpoint-dialog";
import { SigningSecret } from "./signing-secret";

const POLL_MS = 5000;

export function EndpointDetails({ initial }: { initial: Endpoint }): ReactNode {
  const t = useTranslations("webhooks");
  const router = useRouter();
  const { href } = useWorkspace();
  const path = `/webhooks/${initial.id}`;
  const { data: endpoint = initial } = useApi<Endpoint>(path, { fallbackData: initial, poll: POLL_MS });
  const { id, url, enabled, description, events } = endpoint;
  const { host } = new URL(url);
  const [editing, setEditing] = useState(false);
  const update = useAction(updateEndpoint);
  // Not a server action, whose refresh would show this page as not found on the way out.
  const remove = useAction((slug) => api(slug, "DELETE", path, {}, { refresh: false }), {
    confirm: { title: t("delete_title", { host }), body: t("delete_body"), confirmLabel: t("delete"), tone: "danger" },
    onSuccess() {
      router.push(href("/settings/webhooks"));
      router.refresh();
    },
  });

  const actions = (
    <>
      <ActionButton
        action={testEndpoint}
        input={{ id }}
        icon={<Send />}
        success={t("test_sent")}
        disabledReason={enabled ? undefined : t("errors.switched_off")}
      >
        {t("test")}
      </ActionButton>
      <Menu
        align="end"
        trigger={
          <IconButton variant="secondary" label={t("more")}>
            <Ellipsis />
          </IconButton>
        }
      >
        <MenuItem icon={<Pencil />} onSelect={() => setEditing(true)}>
          {t("edit")}
        </MenuItem>
        <MenuItem icon={<Power />} onSelect={() => void update.run({ id, enabled: !enabled })}>
          {t(enabled ? "switch_off" : "switch_on")}
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={<Trash2 />} tone="danger" onSelect={() => void remove.run({})}>
          {t("delete")}
        </MenuItem>
      </Menu>
    </>
  );
  const items = [
    { label: t("url"), value: <Code value={url} /> },
    {
      label: t("send"),
      value: (
        <span className="flex flex-wrap gap-1">
          {events.map((type) => (
            <Badge key={type}>{type}</Badge>
          ))}
        </span>
      ),
    },
    { label: t("secret.label"), value: <SigningSecret {...endpoint} /> },
  ];
  return (
    <>
      <PageHeader
        title={host}
        description={description}
        badge={<HealthBadge {...endpoint} />}
        breadcrumbs={[{ label: t("label"), path: "/settings/webhooks" }]}
        actions={actions}
      />
      {!enabled && (
        <Alert
          tone="warning"
          action={
            <ActionButton size="sm" action={updateEndpoint} input={{ id, enabled: true }}>
              {t("switch_on")}
            </ActionButton>
          }
        >
          {t("off_notice")}
        </Alert>
      )}
      <Card>
        <CardBody>
          <DescriptionList items={items} />
        </CardBody>
      </Card>
      {editing && <EndpointDialog endpoint={endpoint} onClose={() => setEditing(false)} />}
    </>
  );
}

"use client";

import { ArrowDown, ArrowUp, Ellipsis, Gift, Pencil, Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Page, PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Button, IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Icon } from "@/components/ui/icon";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { Switch } from "@/components/ui/switch";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import type { RewardType, RewardTypeList } from "@/lib/modules/campaigns/schema";
import { useNewParam } from "../../settings/_components/use-new-param";
import { deleteType, reorderTypes, updateSettings } from "../actions";
import { TypeDialog } from "./type-dialog";

function TypeMenu({ type, types, onEdit }: { type: RewardType; types: RewardType[]; onEdit(): void }): ReactNode {
  const t = useTranslations("campaigns.reward_types");
  const { id, label: name } = type;
  const reorder = useAction(reorderTypes);
  const remove = useAction(deleteType, {
    confirm: { title: t("delete_title", { name }), confirmLabel: t("delete"), tone: "danger" },
  });
  const index = types.indexOf(type);
  const moveTo = (place: number) => (): void =>
    void reorder.run({
      ids: types
        .toSpliced(index, 1)
        .toSpliced(place, 0, type)
        .map((other) => other.id),
    });
  return (
    <Menu
      align="end"
      trigger={
        <IconButton label={t("actions", { name })}>
          <Ellipsis />
        </IconButton>
      }
    >
      <MenuItem icon={<Pencil />} onSelect={onEdit}>
        {t("edit", { name })}
      </MenuItem>
      {index > 0 && (
        <MenuItem icon={<ArrowUp />} onSelect={moveTo(index - 1)}>
          {t("up")}
        </MenuItem>
      )}
      {index < types.length - 1 && (
        <MenuItem icon={<ArrowDown />} onSelect={moveTo(index + 1)}>
          {t("down")}
        </MenuItem>
      )}
      <MenuSeparator />
      <MenuItem icon={<Trash2 />} tone="danger" onSelect={() => void remove.run({ id })}>
        {t("delete")}
      </MenuItem>
    </Menu>
  );
}

export function RewardTypes({ mode, types }: RewardTypeList): ReactNode {
  const t = useTranslations("campaigns.reward_types");
  const { can } = useWorkspace();
  const [editing, setEditing] = useState<RewardType>();
  const [adding, setAdding] = useNewParam();
  const restrict = useAction(updateSettings);
  const own = mode !== "configured";
  const add = own && (
    <Button variant="primary" icon={<Plus />} onClick={() => setAdding(true)}>
      {t("new")}
    </Button>
  );

  return (
    <Page width="narrow">
      <PageHeader title={t("title")} description={t("description")} actions={types.length > 0 && add} />
      {!own && <Alert>{t("configured")}</Alert>}
      <Card>
        {!types.length && (
          <EmptyState icon={<Gift />} title={t("empty_title")} description={t("empty_body")} action={add} />
        )}
        <ul className="divide-y">
          {types.map((type) => (
            <li key={type.id} className="flex items-center gap-3 py-2.5 ps-4 pe-2">
              <span className="flex size-8 shrink-0 items-center justify-center rounded-lg bg-accent-soft text-accent-text">
                <Icon name={type.icon ?? "gift"} />
              </span>
              <div className="min-w-0 flex-1">
                <p className="flex flex-wrap items-baseline gap-x-2 wrap-anywhere">
                  <bdi className="font-medium">{type.label}</bdi>
                  <code className="font-mono text-xs text-muted">{type.key}</code>
                </p>
                {type.description && (
                  <p dir="auto" className="text-muted">
                    {type.description}
                  </p>
                )}
              </div>
              {own && <TypeMenu type={type} types={types} onEdit={() => setEditing(type)} />}
            </li>
          ))}
        </ul>
      </Card>
      {own && can(campaignPermissions.configure) && (types.length > 0 || mode === "managed") && (
        <Switch
          label={t("only_listed")}
          hint={t("only_listed_hint")}
          checked={mode === "managed"}
          onCheckedChange={(listed_rewards_only) => void restrict.run({ listed_rewards_only })}
        />
      )}
      {adding && own && <TypeDialog onClose={() => setAdding(false)} />}
      {editing && <TypeDialog type={editing} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ComboboxField, FormDialog, TextareaField, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Icon } from "@/components/ui/icon";
import { ICON_NAMES } from "@/components/ui/icons";
import { type RewardType, rewardTypeInputSchema } from "@/lib/modules/campaigns/schema";
import { createType, updateType } from "../actions";

const ICONS = ICON_NAMES.map((name) => ({ value: name, label: name.replaceAll("-", " "), icon: <Icon name={name} /> }));

export function TypeDialog({ type, onClose }: { type?: RewardType; onClose(): void }): ReactNode {
  const t = useTranslations("campaigns.reward_types");
  const { slug } = useWorkspace().workspace;
  const form = useAppForm({
    schema: rewardTypeInputSchema,
    defaultValues: type ?? { key: "", label: "", icon: "gift", description: null },
    submit: (values) => (type ? updateType(slug, { ...values, id: type.id }) : createType(slug, values)),
  });
  return (
    <FormDialog form={form} open onOpenChange={onClose} title={type ? t("edit", { name: type.label }) : t("new")}>
      <TextField name="label" label={t("label")} hint={t("label_hint")} />
      <TextField name="key" label={t("key")} hint={t("key_hint")} disabled={Boolean(type)} />
      <ComboboxField name="icon" label={t("icon")} options={ICONS} empty={null} />
      <TextareaField name="description" label={t("type_description")} rows={2} empty={null} optional />
    </FormDialog>
  );
}

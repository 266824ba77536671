"use client";

import { ExternalLink } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import {
  Form,
  FormField,
  FormFooter,
  RadioField,
  SwitchField,
  TextareaField,
  TextField,
  useAppForm,
} from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { RedeemForm } from "@/components/campaigns/redeem-form";
import { RedeemFrame } from "@/components/campaigns/redeem-frame";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import {
  PAGE_SCHEMES,
  pageLookOf,
  PLAYER_PROMPTS,
  redeemSettingsSchema,
  type RedeemSetup,
} from "@/lib/modules/campaigns/schema";
import { fileUrl } from "@/lib/modules/files/schema";
import { saveSettings } from "../actions";

const schema = redeemSettingsSchema.omit({
  api_access: true,
  cors_origins: true,
  key_rate_limit: true,
  listed_rewards_only: true,
});
/** A colour input cannot be empty, so it starts on the usual accent. */
const USUAL_ACCENT = "#f8b133";

function AccentField(): ReactNode {
  const t = useTranslations("campaigns.settings");
  return (
    <FormField<string | null> name="page_accent" label={t("accent")}>
      {({ value, onChange, ...control }) => (
        <div className="flex items-center gap-2">
          <input
            type="color"
            className="h-control w-14 cursor-pointer rounded-md border border-border-strong p-0.5"
            value={value ?? USUAL_ACCENT}
            onChange={({ target }) => onChange(target.value)}
            {...control}
          />
          {value && (
            <Button variant="ghost" onClick={() => onChange(null)}>
              {t("usual_accent")}
            </Button>
          )}
        </div>
      )}
    </FormField>
  );
}

export function PageForm({ setup }: { setup: RedeemSetup }): ReactNode {
  const t = useTranslations("campaigns");
  const { slug, name } = useWorkspace().workspace;
  const form = useAppForm({
    schema,
    defaultValues: schema.parse(setup),
    submit: (values) => saveSettings(slug, values),
    success: t("settings.saved"),
  });
  const look = pageLookOf(form.watch(), { name, logo: setup.logo_id ? fileUrl(slug, setup.logo_id) : undefined });
  const schemes = PAGE_SCHEMES.map((value) => ({ value, label: t(`settings.schemes.${value}`) }));
  const prompts = PLAYER_PROMPTS.map((value) => ({ value, label: t(`settings.prompts.${value}`) }));
  return (
    <Card className="grid overflow-hidden sm:grid-cols-2">
      <Form form={form} className="min-w-0 p-4">
        <SwitchField name="page_enabled" label={t("settings.page_enabled")} hint={t("settings.page_enabled_hint")} />
        <TextField name="page_title" label={t("settings.page_title")} placeholder={t("page.title")} />
        <TextareaField name="page_intro" label={t("settings.page_intro")} placeholder={t("page.intro")} rows={2} />
        <AccentField />
        <RadioField
          name="page_scheme"
          label={t("settings.scheme")}
          hint={t("settings.scheme_hint")}
          variant="segmented"
          options={schemes}
        />
        <RadioField name="page_player" label={t("settings.prompt")} variant="segmented" options={prompts} />
        <TextField name="page_player_label" label={t("settings.player_label")} placeholder={t("page.player")} />
        <FormFooter>
          {setup.page_enabled && (
            <ButtonLink href={setup.page_url} target="_blank" icon={<ExternalLink />}>
              {t("settings.open_page")}
            </ButtonLink>
          )}
        </FormFooter>
      </Form>
      <div inert className="min-w-0 max-sm:border-t sm:border-s">
        <RedeemFrame look={look} className="h-full">
          <RedeemForm look={look} />
        </RedeemFrame>
      </div>
    </Card>
  );
}

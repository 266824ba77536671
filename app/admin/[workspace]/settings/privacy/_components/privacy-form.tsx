"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Form, FormField, FormFooter, SelectField, SwitchField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Card, CardBody } from "@/components/ui/card";
import { type PrivacySettings, privacySettingsSchema } from "@/lib/modules/collections/schema";
import { BlurSlider } from "../../../collections/_components/blueprint/blur-slider";
import { usePrivacyChoices } from "../../../collections/_components/blueprint/use-privacy-choices";
import { savePrivacySettings } from "../actions";

export function PrivacyForm({ settings }: { settings: PrivacySettings }): ReactNode {
  const t = useTranslations();
  const { slug } = useWorkspace().workspace;
  const { modes, masks } = usePrivacyChoices();
  const form = useAppForm({
    schema: privacySettingsSchema,
    defaultValues: privacySettingsSchema.parse(settings),
    submit: (values) => savePrivacySettings(slug, values),
    success: t("records.settings.saved"),
  });

  return (
    <Form form={form}>
      <Card>
        <CardBody className="grid gap-4 sm:grid-cols-2">
          <SelectField
            name="mode"
            label={t("records.privacy.mode")}
            hint={t(`privacy.mode_help.${form.watch("mode")}`)}
            options={modes.filter(({ value }) => value !== "disabled")}
          />
          {/* How many characters a custom mask keeps is each field's own setting. */}
          <SelectField
            name="mask"
            label={t("records.privacy.mask")}
            hint={t("records.privacy.mask_hint")}
            options={masks.filter(({ value }) => value !== "custom")}
          />
          <FormField<number> name="blur" label={t("records.privacy.blur")}>
            {(control) => <BlurSlider {...control} />}
          </FormField>
          <SwitchField
            name="reveal_toggle"
            className="col-span-full"
            label={t("records.settings.toggle")}
            hint={t("records.settings.toggle_hint")}
          />
        </CardBody>
      </Card>
      <FormFooter />
    </Form>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CheckboxGroupField, NumberField, SwitchField, TextField } from "@/components/admin/form";
import { AUTH_MODES, type WidgetChange } from "@/lib/modules/support/schema";
import { ChoiceField } from "./choice-field";

const PAIRS = "grid items-start gap-4 sm:grid-cols-2";

export function BehaviourFields(): ReactNode {
  const t = useTranslations("support");
  const modes = AUTH_MODES.map((value) => ({ value, label: t(`auth.${value}`) }));
  return (
    <div className={PAIRS}>
      <ChoiceField name="widget_mode" />
      <TextField name="default_category" label={t("options.default_category")} optional />
      <CheckboxGroupField
        name="auth_mode_when_signed"
        label={t("options.auth_mode_when_signed")}
        hint={t("hints.auth_mode_when_signed")}
        options={modes}
      />
      <CheckboxGroupField
        name="auth_mode_when_anonymous"
        label={t("options.auth_mode_when_anonymous")}
        options={modes.filter(({ value }) => value !== "signed")}
      />
    </div>
  );
}

export function AppearanceFields(): ReactNode {
  const t = useTranslations("support");
  const colour = useWatch<WidgetChange, "theme_primary_color">({ name: "theme_primary_color" });
  const swatch = <span aria-hidden className="block size-4 rounded-sm border" style={{ backgroundColor: colour }} />;
  return (
    <>
      <div className={PAIRS}>
        <TextField name="theme_primary_color" dir="ltr" label={t("options.theme_primary_color")} leading={swatch} />
        <ChoiceField name="theme_mode" />
        <TextField name="theme_brand_name" label={t("options.theme_brand_name")} optional />
        <TextField name="theme_logo" dir="ltr" label={t("options.theme_logo")} type="url" optional />
        <TextField name="theme_font_family" label={t("options.theme_font_family")} optional />
        <TextField name="theme_border_radius" dir="ltr" label={t("options.theme_border_radius")} />
        <NumberField name="theme_z_index" label={t("options.theme_z_index")} hint={t("hints.theme_z_index")} />
      </div>
      <SwitchField name="theme_hide_branding" label={t("options.theme_hide_branding")} />
    </>
  );
}

export function LayoutFields(): ReactNode {
  const t = useTranslations("support");
  return (
    <>
      <div className={PAIRS}>
        <ChoiceField name="position" hint={t("hints.position")} />
        <ChoiceField name="fab_icon" />
        <ChoiceField name="display_mode" />
        <ChoiceField name="display_side" />
        <TextField name="display_width" dir="ltr" label={t("options.display_width")} />
        <TextField
          name="display_height"
          dir="ltr"
          label={t("options.display_height")}
          hint={t("hints.display_height")}
        />
      </div>
      <SwitchField name="display_dismiss_on_backdrop" label={t("options.display_dismiss_on_backdrop")} />
      <SwitchField name="hide_display_mode_picker" label={t("options.hide_display_mode_picker")} />
      <SwitchField name="hide_fab" label={t("options.hide_fab")} hint={t("hints.hide_fab")} />
    </>
  );
}

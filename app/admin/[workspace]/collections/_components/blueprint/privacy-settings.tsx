import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Checkbox } from "@/components/ui/checkbox";
import { MultiCombobox } from "@/components/ui/combobox";
import { Field as Labelled } from "@/components/ui/field";
import { type Option, Select } from "@/components/ui/select";
import { Switch } from "@/components/ui/switch";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { type Privacy, SUGGESTED_PRIVACY } from "@/lib/modules/collections/schema";
import { BlurSlider } from "./blur-slider";
import { Disclosure } from "./disclosure";
import type { SettingsProps } from "./settings-props";
import { usePrivacyChoices } from "./use-privacy-choices";
import { WholeNumber } from "./whole-number";

function PrivacyRules({ privacy, onChange }: { privacy: Privacy; onChange(change: Privacy): void }): ReactNode {
  const t = useTranslations();
  const choices = usePrivacyChoices();
  const mode = privacy.mode ?? choices.defaults.mode;
  const named = privacy.roles?.length || privacy.permissions?.length || privacy.rule;

  const one = (name: "mode" | "mask" | "rule", options: Option[], placeholder: string, hint?: string): ReactNode => (
    <Labelled label={t(`records.privacy.${name}`)} hint={hint}>
      {(control) => (
        <Select
          {...control}
          {...{ options, placeholder }}
          value={privacy[name] ?? ""}
          onValueChange={(value) => onChange({ [name]: value || undefined })}
        />
      )}
    </Labelled>
  );
  const several = (name: "roles" | "permissions" | "hidden_roles", options: Option[]): ReactNode => (
    <Labelled label={t(`records.privacy.${name}`)}>
      {(control) => (
        <MultiCombobox
          {...control}
          options={options}
          disabled={privacy.never}
          placeholder={t("records.privacy.none")}
          value={privacy[name] ?? []}
          onValueChange={(values) => onChange({ [name]: values.length ? values : undefined })}
        />
      )}
    </Labelled>
  );

  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        {one(
          "mode",
          choices.modes,
          t("records.privacy.default_mode", { mode: t(`privacy.modes.${choices.defaults.mode}`) }),
          t(`privacy.mode_help.${mode}`),
        )}
        {several("roles", choices.roles)}
      </div>
      {mode !== "disabled" && (privacy.never || !named) && <Alert tone="warning">{t("records.privacy.nobody")}</Alert>}
      <Disclosure label={t("records.privacy.more")}>
        {one("mask", choices.masks, t("records.field.automatic"), t("records.privacy.mask_hint"))}
        <Labelled label={t("records.privacy.blur")}>
          {(control) => (
            <BlurSlider
              {...control}
              value={privacy.blur ?? choices.defaults.blur}
              onChange={(blur) => onChange({ blur })}
            />
          )}
        </Labelled>
        {privacy.mask === "custom" &&
          (["keep_first", "keep_last"] as const).map((end) => (
            <WholeNumber
              key={end}
              label={t(`records.privacy.${end}`)}
              value={privacy[end]}
              onChange={(count) => onChange({ [end]: count })}
            />
          ))}
        {several("permissions", choices.permissions)}
        {one("rule", choices.rules, t("records.privacy.none"))}
        {several("hidden_roles", choices.roles)}
        <Checkbox
          className="sm:mt-8"
          label={t("records.privacy.never")}
          checked={Boolean(privacy.never)}
          onCheckedChange={(never) => onChange({ never: never || undefined })}
        />
      </Disclosure>
    </>
  );
}

export function PrivacySettingsEditor({ field, saved, problems, onChange }: SettingsProps): ReactNode {
  const t = useTranslations("records.privacy");
  const allowed = useWorkspace().can(collectionPermissions.privacy);
  const { privacy } = field;
  return (
    <fieldset disabled={!allowed} className="grid min-w-0 gap-4 border-t pt-4">
      <Switch
        label={t("private")}
        hint={t(allowed ? "private_hint" : "not_allowed")}
        disabled={!allowed}
        checked={Boolean(privacy)}
        onCheckedChange={(on) => onChange({ privacy: on ? (saved?.privacy ?? SUGGESTED_PRIVACY) : undefined })}
      />
      {privacy && (
        <PrivacyRules privacy={privacy} onChange={(change) => onChange({ privacy: { ...privacy, ...change } })} />
      )}
      {problems.privacy && (
        <p role="alert" className="text-xs text-danger">
          {problems.privacy}
        </p>
      )}
    </fieldset>
  );
}

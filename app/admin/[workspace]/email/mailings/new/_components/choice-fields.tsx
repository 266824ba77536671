"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField, TextField } from "@/components/admin/form";
import { useApi } from "@/components/admin/use-api";
import { useLanguageName } from "@/components/admin/use-language-name";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import type { Option } from "@/components/ui/select";
import type { Page } from "@/lib/core/paging";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { type Collection, type Field, isPrivate } from "@/lib/modules/collections/schema";

const holdsAddress = ({ type }: Field): boolean => type === "email" || type === "text";
const holdsLanguage = (field: Field): boolean =>
  ["text", "select", "relation"].includes(field.type) && !isPrivate(field);

/** The fields that a person would have picked. */
export function guessFields({ fields }: Collection): { address_field: string | null; language_field: string | null } {
  const address =
    fields.find(({ type }) => type === "email") ??
    fields.filter(holdsAddress).find(({ key }) => /e_?mail|بريد/.test(key));
  const language = fields.filter(holdsLanguage).find(({ key }) => /(^|_)(lang|language|locale)$|لغة/.test(key));
  return { address_field: address?.id ?? null, language_field: language?.id ?? null };
}

function useNamed(path: string | null, filter?: Record<string, string>): Option[] {
  const { data } = useApi<Page<{ id: string; name: string }>>(path, { query: { per_page: 100, filter } });
  return data?.data.map(({ id, name }) => ({ value: id, label: name })) ?? [];
}

export function ChoiceFields({ collection, locales }: { collection: Collection; locales: string[] }): ReactNode {
  const t = useTranslations("mailings.form");
  const { can } = useWorkspace();
  const localise = useLocalise();
  const languageName = useLanguageName();
  const cards = useNamed(can(cardPermissions.print) ? "/card-templates" : null, { collection: collection.key });
  const campaigns = useNamed(can(campaignPermissions.readCodes) ? "/campaigns" : null);
  const fieldsThat = (fit: (field: Field) => boolean): Option[] =>
    collection.fields.filter(fit).map(({ id, label }) => ({ value: id, label: localise(label) }));
  const orNone = (label: string, options: Option[]): Option[] => [{ value: "", label }, ...options];
  return (
    <>
      <SelectField
        name="address_field"
        label={t("address_field")}
        placeholder={t("choose")}
        empty={null}
        options={fieldsThat(holdsAddress)}
      />
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField
          name="language_field"
          label={t("language_field")}
          empty={null}
          options={orNone(t("no_language_field"), fieldsThat(holdsLanguage))}
        />
        <SelectField
          name="locale"
          label={t("locale")}
          options={locales.map((value) => ({ value, label: languageName(value) }))}
        />
      </div>
      <SelectField
        name="card_template"
        label={t("card_template")}
        hint={t("card_hint")}
        empty={null}
        options={orNone(t("no_card"), cards)}
      />
      <SelectField
        name="campaign"
        label={t("campaign")}
        hint={t("campaign_hint")}
        empty={null}
        options={orNone(t("no_code"), campaigns)}
      />
      <TextField name="reply_to" type="email" optional empty={null} label={t("reply_to")} />
    </>
  );
}

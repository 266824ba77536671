"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LocalisedInput } from "@/components/fields/localised-input";
import { Field } from "@/components/ui/field";
import { Input, type InputProps, Textarea } from "@/components/ui/input";
import type { Business } from "@/lib/modules/seo/schema";
import { problemAt, type Problems } from "./problems";
import { OpeningHoursField } from "./opening-hours";

interface BusinessFieldsProps {
  value: Business | null | undefined;
  onChange(business: Business): void;
  errors?: Problems;
}

/** Contact details, address and opening hours, for the site's settings. */
export function BusinessFields({ value, onChange, errors }: BusinessFieldsProps): ReactNode {
  const t = useTranslations("seo.business");
  const business = value ?? {};
  const change = (changes: Business) => onChange({ ...business, ...changes });

  const plain = (name: "telephone" | "email" | "postal_code" | "price_range", input?: InputProps, hint?: string) => (
    <Field label={t(name)} hint={hint} error={problemAt(errors, name)}>
      {(control) => (
        <Input
          {...control}
          {...input}
          autoComplete="off"
          value={business[name] ?? ""}
          onChange={(event) => change({ [name]: event.target.value })}
        />
      )}
    </Field>
  );
  const translated = (name: "street" | "city" | "region" | "country", className?: string) => (
    <Field label={t(name)} error={problemAt(errors, name)} className={className}>
      {(control) => (
        <LocalisedInput {...control} value={business[name]} onChange={(text) => change({ [name]: text })} />
      )}
    </Field>
  );

  return (
    <div className="@container flex flex-col gap-4">
      <div className="grid gap-4 @md:grid-cols-2">
        {plain("telephone", { type: "tel", dir: "ltr" })}
        {plain("email", { type: "email", dir: "ltr" })}
        {translated("street", "col-span-full")}
        {translated("city")}
        {translated("region")}
        {translated("country")}
        {plain("postal_code")}
      </div>
      <OpeningHoursField
        value={business.opening_hours ?? []}
        onChange={(opening_hours) => change({ opening_hours })}
        errors={errors}
      />
      {plain("price_range", {}, t("price_range_hint"))}
      <Field label={t("profiles")} hint={t("profiles_hint")} error={problemAt(errors, "profiles")}>
        {(control) => (
          <Textarea
            {...control}
            dir="ltr"
            value={business.profiles?.join("\n") ?? ""}
            onChange={(event) => change({ profiles: event.target.value ? event.target.value.split("\n") : [] })}
          />
        )}
      </Field>
    </div>
  );
}

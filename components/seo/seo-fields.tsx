"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ImageField } from "@/components/files/image-field";
import { cn } from "@/components/ui/cn";
import { Field } from "@/components/ui/field";
import { Input, Textarea } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import { textIn, withText } from "@/lib/core/localised";
import { LENGTHS, type SeoText } from "@/lib/modules/seo/schema";
import { problemAt } from "./problems";
import { usePanel } from "./panel-context";

const TONES = { short: "bg-warning", good: "bg-success", long: "bg-warning", over: "bg-danger" };

function LengthGuide({ name, length }: { name: SeoText; length: number }): ReactNode {
  const t = useTranslations("seo.length");
  const limits = LENGTHS[name];
  const [from, to] = "good" in limits ? limits.good : [0, limits.max];
  const state = length > limits.max ? "over" : length > to ? "long" : length < from ? "short" : "good";
  const judged = length > 0 && ("good" in limits || state === "over");
  if (!length && !("good" in limits)) return null;
  return (
    <span className="flex items-center gap-2">
      <span aria-hidden className="h-1 w-16 shrink-0 overflow-hidden rounded-full bg-border-strong">
        <span className={cn("block h-full", TONES[state])} style={{ width: `${(100 * length) / limits.max}%` }} />
      </span>
      <span className={cn("flex-1", state === "over" && "text-danger")}>
        {judged ? t(state, { from, to, max: limits.max }) : "good" in limits && t("aim", { from, to })}
      </span>
      <span className="tabular-nums">{t("count", { length, max: limits.max })}</span>
    </span>
  );
}

interface SeoTextProps {
  name: SeoText | "canonical_url" | "og_locale";
  /** What is used while it is empty. */
  fallback?: string;
  hint?: ReactNode;
}

export function SeoTextField({ name, fallback, hint }: SeoTextProps): ReactNode {
  const t = useTranslations("seo.fields");
  const { seo, change, locale, main, errors } = usePanel();
  const value = textIn(seo[name], locale, main);
  const Box = name.endsWith("description") ? Textarea : Input;
  const isCode = name === "canonical_url" || name === "og_locale";
  const guide = hint ?? (!isCode && <LengthGuide name={name} length={value.trim().length} />);
  return (
    <Field label={t(name)} hint={guide} error={problemAt(errors, name)}>
      {(control) => (
        <Box
          {...control}
          lang={locale}
          dir={isCode ? "ltr" : "auto"}
          autoComplete="off"
          placeholder={fallback}
          value={value}
          onChange={(event) => change({ [name]: withText(seo[name], locale, main, event.target.value) })}
        />
      )}
    </Field>
  );
}

interface SeoChoiceProps {
  name: "robots" | "og_type" | "twitter_card";
  /** The first is the default. */
  values: readonly string[];
}

export function SeoChoiceField({ name, values }: SeoChoiceProps): ReactNode {
  const t = useTranslations("seo");
  const { seo, change, errors } = usePanel();
  // A catalogue's key cannot hold a dot.
  const labelOf = (value: string) => t(`choices.${value.replace(/[,.]/, "_") as "website"}`);
  return (
    <Field label={t(`fields.${name}`)} error={problemAt(errors, name)}>
      {(control) => (
        <Select
          {...control}
          options={values.map((value) => ({ value, label: labelOf(value) }))}
          value={seo[name] ?? values[0]}
          onValueChange={(value) => change({ [name]: value })}
        />
      )}
    </Field>
  );
}

export function SeoImageField({ name }: { name: "og_image" | "twitter_image" }): ReactNode {
  const t = useTranslations("seo");
  const { seo, change, errors } = usePanel();
  return (
    <Field label={t(`fields.${name}`)} hint={t(`hints.${name}`)} error={problemAt(errors, name)}>
      {(control) => <ImageField {...control} value={seo[name]} onChange={(id) => change({ [name]: id })} />}
    </Field>
  );
}

/** What is the same in every language. */
export function SeoPlainField({
  name,
}: {
  name: "twitter_site" | "twitter_creator" | "content_updated_at" | "update_notes";
}): ReactNode {
  const t = useTranslations("seo");
  const { seo, change, errors } = usePanel();
  const isDate = name === "content_updated_at";
  return (
    <Field label={t(`fields.${name}`)} hint={t(`hints.${name}`)} error={problemAt(errors, name)}>
      {(control) => (
        <Input
          {...control}
          type={isDate ? "date" : "text"}
          autoComplete="off"
          value={seo[name] ?? ""}
          onChange={({ target }) => change({ [name]: target.value || (isDate ? null : "") })}
        />
      )}
    </Field>
  );
}

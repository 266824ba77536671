"use client";

import { Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useApi } from "@/components/admin/use-api";
import { Button, IconButton } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input, type InputProps, Textarea } from "@/components/ui/input";
import { Menu, MenuItem } from "@/components/ui/menu";
import { Select } from "@/components/ui/select";
import { localise, textIn, withText } from "@/lib/core/localised";
import { AVAILABILITIES, MAX_STRUCTURED_DATA, type SchemaOffer, type StructuredData } from "@/lib/modules/seo/schema";
import { problemAt } from "./problems";
import { usePanel } from "./panel-context";

const BOXES: Record<string, InputProps> = {
  url: { type: "url", dir: "ltr" },
  amount: { inputMode: "decimal" },
  minutes: { inputMode: "numeric" },
  currency: { maxLength: 3 },
  date: { type: "date" },
  datetime: { type: "datetime-local" },
};

/** What these say comes from the page's blocks or the site's settings. */
const SOURCES = {
  FAQPage: "blocks",
  VideoObject: "blocks",
  ItemList: "blocks",
  Organization: "site",
  LocalBusiness: "site",
} as const;

interface DetailProps {
  detail: SchemaOffer["details"][number];
  value: StructuredData["data"][string] | undefined;
  error?: string;
  onChange(value: StructuredData["data"][string]): void;
}

function DetailField({ detail: { label, kind, needed }, value, error, onChange }: DetailProps): ReactNode {
  const t = useTranslations("seo.structured");
  const { locale, main } = usePanel();
  const translated = kind === "text" || kind === "lines";
  const text = translated ? textIn(value, locale, main) : localise(value);
  const set = (words: string) => onChange(translated ? withText(value, locale, main, words) : words);
  const hint = [needed && t("needed"), kind === "lines" && t("lines")].filter(Boolean).join(" ");
  const box = { value: text, placeholder: translated ? localise(value, main) : undefined };
  // The browser's own picker shows nothing for a bare day, or a time with an offset.
  const props = kind === "datetime" && !/^(.{10}T[\d:]+)?$/.test(text) ? undefined : BOXES[kind];
  return (
    <Field label={label} hint={hint} error={error} className={kind === "lines" ? "col-span-full" : undefined}>
      {(control) =>
        kind === "availability" ? (
          <Select
            {...control}
            placeholder={t("unstated")}
            options={AVAILABILITIES.map((each) => ({ value: each, label: t(each) }))}
            value={text}
            onValueChange={set}
          />
        ) : kind === "lines" ? (
          <Textarea {...control} {...box} onChange={(event) => set(event.target.value)} />
        ) : (
          <Input {...control} {...box} {...props} autoComplete="off" onChange={(event) => set(event.target.value)} />
        )
      }
    </Field>
  );
}

export function StructuredDataFields(): ReactNode {
  const t = useTranslations("seo.structured");
  const { seo, change, errors } = usePanel();
  const { data: offers = [] } = useApi<SchemaOffer[]>("/schema-types");
  const added = seo.structured_data ?? [];
  const set = (structured_data: StructuredData[]) => change({ structured_data });

  return (
    <>
      <p className="text-muted">{t("about")}</p>
      {added.map(({ type, data }, index) => {
        const { label = type, details = [] } = offers.find((offer) => offer.type === type) ?? {};
        return (
          <section key={index} aria-label={label} className="flex flex-col gap-3 rounded-lg border p-3">
            <div className="flex items-center justify-between gap-2 font-semibold">
              {label}
              <IconButton size="sm" label={t("remove", { label })} onClick={() => set(added.toSpliced(index, 1))}>
                <Trash2 aria-hidden />
              </IconButton>
            </div>
            {Object.hasOwn(SOURCES, type) && <p className="text-muted">{t(SOURCES[type as keyof typeof SOURCES])}</p>}
            <div className="grid gap-3 empty:hidden @md:grid-cols-2">
              {details.map((detail) => (
                <DetailField
                  key={detail.key}
                  detail={detail}
                  value={data[detail.key]}
                  error={problemAt(errors, `structured_data.${index}.data.${detail.key}`)}
                  onChange={(value) => set(added.with(index, { type, data: { ...data, [detail.key]: value } }))}
                />
              ))}
            </div>
          </section>
        );
      })}
      <Menu
        align="start"
        trigger={
          <Button
            className="self-start"
            icon={<Plus aria-hidden />}
            disabledReason={added.length >= MAX_STRUCTURED_DATA && t("full", { max: MAX_STRUCTURED_DATA })}
          >
            {t("add")}
          </Button>
        }
      >
        {offers.map(({ type, label }) => (
          <MenuItem key={type} onSelect={() => set([...added, { type, data: {} }])}>
            {label}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

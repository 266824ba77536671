"use client";

import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useSyncExternalStore } from "react";
import { useWatch } from "react-hook-form";
import {
  CheckboxGroupField,
  FormField,
  NumberField,
  SelectField,
  SwitchField,
  TextField,
} from "@/components/admin/form";
import { LocalisedInput } from "@/components/fields/localised-input";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Input } from "@/components/ui/input";
import type { LocalisedText } from "@/lib/core/localised";
import {
  type Display,
  type DisplayChanges,
  HOUR,
  SLOT_MINUTES,
  THEME_COLORS,
  VIEWS,
  wallFormat,
  weekdayName,
  WEEKDAYS,
} from "@/lib/modules/calendar/schema";
import { sameValue } from "@/lib/modules/collections/schema";
import { ColorPicker } from "./color-field";
import { DisplayPreview } from "./display-preview";
import { NumberSelect } from "./number-select";

const GRID = "grid gap-4 sm:grid-cols-2";

function upTo(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

function differences<T extends object>(from: T, to: T): Partial<T> {
  const changed = Object.entries(to).filter(([key, value]) => value != null && !sameValue(value, from[key as keyof T]));
  return Object.fromEntries(changed) as Partial<T>;
}

/** Only these are saved, so that the rest goes on following what it inherits. */
export function displayChanges(inherited: Display, chosen: Display): DisplayChanges {
  return { ...differences(inherited, chosen), theme: differences(inherited.theme, chosen.theme) };
}

/** The display settings of a form that holds them as `display`. */
export function DisplayFields({ description }: { description?: string }): ReactNode {
  const t = useTranslations("calendar.display");
  const viewName = useTranslations("calendar.view");
  const locale = useLocale();
  const display = useWatch({ name: "display" }) as Display;
  // The server's Intl may space a time differently.
  const inBrowser = useSyncExternalStore(
    () => () => undefined,
    () => true,
    () => false,
  );
  const hour = (value: number): string => (inBrowser ? wallFormat(locale, "time").format(value * HOUR) : String(value));
  const views = VIEWS.map((value) => ({ value, label: viewName(value) }));
  return (
    <>
      <Card>
        <CardHeader title={t("views_title")} description={description} />
        <CardBody className={GRID}>
          <CheckboxGroupField name="display.views" label={t("views")} options={views} className="sm:row-span-2" />
          <SelectField
            name="display.default_view"
            label={t("default_view")}
            options={views.filter(({ value }) => display.views.includes(value))}
          />
          <NumberSelect
            name="display.first_weekday"
            label={t("first_weekday")}
            values={upTo(7)}
            words={(day) => weekdayName(WEEKDAYS[day] ?? "MO", locale)}
          />
          <NumberSelect name="display.start_hour" label={t("start_hour")} values={upTo(24)} words={hour} />
          <NumberSelect name="display.end_hour" label={t("end_hour")} values={upTo(24, 1)} words={hour} />
          <NumberSelect
            name="display.slot_minutes"
            label={t("slot_minutes")}
            values={SLOT_MINUTES}
            words={(count) => t("minutes", { count })}
          />
          <NumberSelect name="display.chips_per_day" label={t("chips_per_day")} values={upTo(10, 1)} words={String} />
          <SelectField
            name="display.details"
            label={t("details")}
            options={(["popover", "panel", "none"] as const).map((value) => ({
              value,
              label: t(`details_options.${value}`),
            }))}
          />
          <FormField<LocalisedText> name="display.link_label" label={t("link_label")} optional>
            {(control) => <LocalisedInput {...control} />}
          </FormField>
          <SwitchField name="display.show_categories" label={t("show_categories")} />
        </CardBody>
      </Card>
      <Card>
        <CardHeader title={t("theme_title")} />
        <CardBody className="grid gap-4 sm:grid-cols-3">
          {THEME_COLORS.map((name) => (
            <FormField<string | null | undefined> key={name} name={`display.theme.${name}`} label={t(`colors.${name}`)}>
              {({ value, onChange, ...control }) => (
                <div className="flex gap-2">
                  <ColorPicker
                    label={t("pick", { name: t(`colors.${name}`) })}
                    value={value}
                    className="size-control rounded-md"
                    onChange={onChange}
                  />
                  <Input
                    dir="ltr"
                    placeholder={t("default")}
                    value={value ?? ""}
                    onChange={(event) => onChange(event.target.value || null)}
                    {...control}
                  />
                </div>
              )}
            </FormField>
          ))}
          <NumberField name="display.theme.radius" label={t("radius")} placeholder={t("default")} min={0} max={24} />
          <TextField
            name="display.theme.font"
            label={t("font")}
            hint={t("font_hint")}
            placeholder={t("default")}
            dir="ltr"
            empty={null}
            className="sm:col-span-2"
          />
          <SelectField
            name="display.scheme"
            label={t("scheme")}
            options={(["auto", "light", "dark"] as const).map((value) => ({ value, label: t(`schemes.${value}`) }))}
            className="sm:col-span-2"
          />
        </CardBody>
      </Card>
      <DisplayPreview display={display} />
    </>
  );
}

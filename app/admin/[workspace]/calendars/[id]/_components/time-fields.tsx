"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { ComboboxField, FormField, TextField } from "@/components/admin/form";
import { Input } from "@/components/ui/input";
import type { Option } from "@/components/ui/select";
import { Switch } from "@/components/ui/switch";
import { LAST_WALL, parseMoment, timeText } from "@/lib/modules/calendar/schema";
import type { EventValues } from "./event-values";

const DIRTY = { shouldDirty: true };

export function TimeFields({ zones }: { zones: Option[] }): ReactNode {
  const t = useTranslations("calendar.event");
  const { setValue, control: form } = useFormContext<EventValues>();
  const [all_day, starts_at, ends_at, time_zone] = useWatch({
    control: form,
    name: ["all_day", "starts_at", "ends_at", "time_zone"],
  });
  const type = all_day ? "date" : "datetime-local";
  // An imported event may be in a zone that only its file defined.
  const options = zones.some(({ value }) => value === time_zone)
    ? zones
    : [{ value: time_zone, label: time_zone }, ...zones];

  function setAllDay(on: boolean): void {
    setValue("all_day", on, DIRTY);
    setValue("starts_at", starts_at.slice(0, 10) + (on ? "" : "T09:00"), DIRTY);
    setValue("ends_at", ends_at.slice(0, 10) + (on ? "" : "T10:00"), DIRTY);
  }

  /** The end keeps its distance from the start. */
  function followStart(next: string): void {
    const [was, now, end] = [starts_at, next, ends_at].map((text) => parseMoment(text)?.wall);
    if (was === undefined || now === undefined || end === undefined || end < was) return;
    setValue("ends_at", timeText(Math.min(now + end - was, LAST_WALL)).slice(0, all_day ? 10 : 16), DIRTY);
  }

  return (
    <div className="grid items-start gap-4 sm:grid-cols-2">
      <FormField name="starts_at" label={t("starts")}>
        {({ onChange, ...control }) => (
          <Input
            type={type}
            onChange={({ target: { value } }) => {
              followStart(value);
              onChange(value);
            }}
            {...control}
          />
        )}
      </FormField>
      <TextField name="ends_at" type={type} label={t(all_day ? "last_day" : "ends")} />
      <div className="flex min-h-control items-center">
        <Switch label={t("all_day")} checked={all_day} onCheckedChange={setAllDay} />
      </div>
      {!all_day && <ComboboxField name="time_zone" label={t("time_zone")} hideLabel options={options} />}
    </div>
  );
}

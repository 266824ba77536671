"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { FormField } from "@/components/admin/form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import {
  addDays,
  dayText,
  describePlace,
  describeRepeat,
  placesOf,
  type Repeat,
  REPEAT_UNITS,
  weekdayName,
  weekdayOf,
  WEEKDAYS,
} from "@/lib/modules/calendar/schema";
import { type EventValues, type RepeatValue, startOf, type Subject } from "./event-values";
import { NextDates } from "./next-dates";

const ONCE_A_WEEK: Repeat = { unit: "WEEKLY", every: 1, weekdays: [], on: "day", count: null, until: null };

interface ChoicesProps {
  repeat: Repeat;
  start: number;
  onChange(repeat: Repeat): void;
}

function Weekdays({ repeat, start, onChange }: ChoicesProps): ReactNode {
  const t = useTranslations("calendar.repeat");
  const locale = useLocale();
  const chosen = repeat.weekdays.length ? repeat.weekdays : [weekdayOf(start)];
  return (
    <div role="group" aria-label={t("on")} className="flex flex-wrap gap-1 *:flex-1 *:px-1 sm:col-span-2">
      {[...WEEKDAYS.slice(1), WEEKDAYS[0]].map((day) => (
        <Button
          key={day}
          size="sm"
          variant={chosen.includes(day) ? "primary" : "secondary"}
          aria-pressed={chosen.includes(day)}
          onClick={() =>
            onChange({
              ...repeat,
              weekdays: chosen.includes(day) ? chosen.filter((each) => each !== day) : [...chosen, day],
            })
          }
        >
          {weekdayName(day, locale, "weekday")}
        </Button>
      ))}
    </div>
  );
}

function Choices({ repeat, start, onChange }: ChoicesProps): ReactNode {
  const t = useTranslations("calendar.repeat");
  const locale = useLocale();
  const { unit, every, on, count, until } = repeat;
  const change = (changes: Partial<Repeat>): void => onChange({ ...repeat, ...changes });
  const ends = {
    never: { count: null, until: null },
    on: { count: null, until: addDays(dayText(start), 91) },
    after: { count: 10, until: null },
  };
  const number = (label: string, value: number, set: (value: number) => void): ReactNode => (
    <Field label={label}>
      {(control) => (
        <Input
          type="number"
          min={1}
          value={value || ""}
          onChange={({ target }) => set(target.valueAsNumber || 0)}
          {...control}
        />
      )}
    </Field>
  );
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      {unit === "WEEKLY" && <Weekdays {...{ repeat, start, onChange }} />}
      {(unit === "MONTHLY" || unit === "YEARLY") && (
        <Field label={t("on")} className="sm:col-span-2">
          {(control) => (
            <Select
              options={placesOf(start).map((value) => ({ value, label: describePlace(unit, value, start, locale) }))}
              value={placesOf(start).includes(on) ? on : "day"}
              onValueChange={(next) => change({ on: next as Repeat["on"] })}
              {...control}
            />
          )}
        </Field>
      )}
      {number(t(`interval.${unit}`), every, (next) => change({ every: next }))}
      <Field label={t("ends")}>
        {(control) => (
          <Select
            options={(["never", "on", "after"] as const).map((value) => ({ value, label: t(`ends_${value}`) }))}
            value={until !== null ? "on" : count !== null ? "after" : "never"}
            onValueChange={(next) => change(ends[next as keyof typeof ends])}
            {...control}
          />
        )}
      </Field>
      {count !== null && (
        <div className="sm:col-start-2">{number(t("count"), count, (next) => change({ count: next }))}</div>
      )}
      {until !== null && (
        <Field label={t("last_day")} className="sm:col-start-2">
          {(control) => (
            <Input type="date" value={until} onChange={({ target }) => change({ until: target.value })} {...control} />
          )}
        </Field>
      )}
    </div>
  );
}

/** How an event repeats, chosen and read back in plain words, with the dates that it comes to. */
export function RepeatField({ subject }: { subject: Subject }): ReactNode {
  const t = useTranslations("calendar.repeat");
  const locale = useLocale();
  const { control: form, formState } = useFormContext<EventValues>();
  const starts_at = useWatch({ control: form, name: "starts_at" });
  const start = startOf({ starts_at });
  const own = formState.defaultValues?.rrule;
  const options = [
    ...REPEAT_UNITS.map((value) => ({ value, label: t(`units.${value}`) })),
    ...(typeof own === "string" ? [{ value: "custom", label: t("custom") }] : []),
  ];
  return (
    <FormField<RepeatValue> name="rrule" label={t("label")}>
      {({ value, onChange, ...control }) => {
        const repeat = typeof value === "string" ? null : value;
        function choose(choice: string): void {
          const unit = REPEAT_UNITS.find((each) => each === choice);
          onChange(unit ? { ...(repeat ?? ONCE_A_WEEK), unit } : choice && typeof own === "string" ? own : null);
        }
        return (
          <>
            <Select
              options={options}
              placeholder={t("never")}
              value={repeat?.unit ?? (value ? "custom" : "")}
              onValueChange={choose}
              {...control}
            />
            {value && start !== undefined && (
              <div className="mt-1 flex flex-col gap-3 rounded-lg border bg-subtle p-3">
                {repeat && <Choices repeat={repeat} start={start} onChange={onChange} />}
                <div aria-live="polite">
                  <p className="font-medium">{repeat ? describeRepeat(repeat, start, locale) : t("custom_hint")}</p>
                  <NextDates subject={subject} />
                </div>
              </div>
            )}
          </>
        );
      }}
    </FormField>
  );
}

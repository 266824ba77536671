"use client";

import { Plus, X } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import { MAX_OPENING_HOURS, type OpeningHours, WEEKDAYS, weekdayName } from "@/lib/modules/seo/schema";
import { problemAt, type Problems } from "./problems";

interface OpeningHoursProps {
  value: OpeningHours[];
  onChange(hours: OpeningHours[]): void;
  errors?: Problems;
}

export function OpeningHoursField({ value, onChange, errors }: OpeningHoursProps): ReactNode {
  const t = useTranslations("seo.business");
  const locale = useLocale();

  function add(): void {
    const free = WEEKDAYS.filter((day) => !value.some(({ days }) => days.includes(day)));
    onChange([...value, { days: value.length ? free.slice(0, 1) : free.slice(0, 5), opens: "09:00", closes: "17:00" }]);
  }

  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="mb-1.5 font-medium">{t("opening_hours")}</legend>
      {value.map((hours, index) => {
        const set = (changes: Partial<OpeningHours>) => onChange(value.with(index, { ...hours, ...changes }));
        const error = problemAt(errors, `opening_hours.${index}`);
        return (
          <div
            key={index}
            role="group"
            aria-label={t("period", { number: index + 1 })}
            className="flex flex-wrap items-center gap-2"
          >
            <div className="flex flex-wrap gap-1">
              {WEEKDAYS.map((day) => (
                <Button
                  key={day}
                  size="sm"
                  aria-pressed={hours.days.includes(day)}
                  className="px-1.5 text-muted aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent-text"
                  onClick={() => set({ days: WEEKDAYS.filter((each) => hours.days.includes(each) !== (each === day)) })}
                >
                  {weekdayName(day, locale)}
                </Button>
              ))}
            </div>
            <div className="flex items-center gap-1">
              {(["opens", "closes"] as const).map((end) => (
                <Input
                  key={end}
                  type="time"
                  aria-label={t(end)}
                  className="w-auto"
                  value={hours[end]}
                  onChange={(event) => set({ [end]: event.target.value })}
                />
              ))}
              <IconButton size="sm" label={t("remove_period")} onClick={() => onChange(value.toSpliced(index, 1))}>
                <X aria-hidden />
              </IconButton>
            </div>
            {error && (
              <p role="alert" className="w-full text-xs text-danger">
                {error}
              </p>
            )}
          </div>
        );
      })}
      {value.length < MAX_OPENING_HOURS && (
        <Button size="sm" className="self-start" icon={<Plus aria-hidden />} onClick={add}>
          {t("add_period")}
        </Button>
      )}
    </fieldset>
  );
}

"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { useApi } from "@/components/admin/use-api";
import { wallFormat, wallOf } from "@/lib/modules/calendar/schema";
import { changesOf, type EventValues, inputOf, type Subject } from "./event-values";

/** A stored series is counted from its own start, so the server is asked what saving the form would make of it. */
export function NextDates({ subject }: { subject: Subject }): ReactNode {
  const t = useTranslations("calendar.repeat");
  const format = wallFormat(useLocale(), "full_date");
  const { control, formState } = useFormContext<EventValues>();
  const values = useWatch({ control }) as EventValues;
  const { event } = subject;
  const { starts_at, time_zone, rrule } = event
    ? changesOf(formState.defaultValues as EventValues, values, event)
    : inputOf(values);
  const target = subject.event && { recurrence_id: subject.recurrence_id, scope: values.scope };
  const { data, error } = useApi<{ dates: string[]; more: boolean }>(
    event ? `/calendar-events/${event.id}/preview` : "/calendar-events/preview",
    { query: { starts_at, time_zone, rrule, ...target }, keepPreviousData: true },
  );
  if (error) return <p className="text-danger">{Object.values(error.fields ?? {})[0]?.[0] ?? error.message}</p>;
  return (
    <ul aria-label={t("next")} className="flex min-h-10 flex-wrap content-start gap-x-4 text-muted">
      {data?.dates.map((date) => (
        <li key={date}>{format.format(wallOf(date))}</li>
      ))}
      {data?.more && <li>{t("and_on")}</li>}
    </ul>
  );
}

"use client";

import { useLocale, useTranslations } from "next-intl";
import { parseAsString, useQueryState } from "nuqs";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { mutate } from "swr";
import { api, request } from "@/components/admin/api";
import { notify } from "@/components/admin/notify";
import { useWorkspace } from "@/components/admin/workspace";
import { Calendar } from "@/components/calendar/calendar";
import type { Editing, EventProvider } from "@/components/calendar/calendar-context";
import { confirm } from "@/components/ui/confirm";
import type { Option } from "@/components/ui/select";
import type { Result } from "@/lib/core/errors";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import {
  type CalendarEvent,
  type Calendar as CalendarInfo,
  formatWhen,
  type Span,
  todayIn,
  type ViewData,
} from "@/lib/modules/calendar/schema";
import type { Field } from "@/lib/modules/collections/schema";
import { useNewParam } from "../../../settings/_components/use-new-param";
import { EventDialog } from "./event-dialog";
import type { Subject } from "./event-values";
import { useScope } from "./use-scope";

interface CalendarEditorProps {
  calendar: CalendarInfo;
  /** The custom fields of events. */
  fields: Field[];
  zones: Option[];
}

function succeeded<T>(result: Result<T>): result is { ok: true; data: T } {
  if (!result.ok) notify({ title: result.message, tone: "danger" });
  return result.ok;
}

export function CalendarEditor({ calendar, fields, zones }: CalendarEditorProps): ReactNode {
  const t = useTranslations("calendar.event");
  const locale = useLocale();
  const { workspace, apiUrl, can } = useWorkspace();
  const { slug, time_zone } = workspace;
  const mayWrite = can(calendarPermissions.write);
  const [subject, setSubject] = useState<Subject | null>(null);
  const [askScope, scopeDialog] = useScope();
  const [adding, setAdding] = useNewParam();
  const [linked, setLinked] = useQueryState("event", parseAsString);
  const source = apiUrl(`/calendars/${calendar.id}/view`);
  const reload = (): Promise<unknown> => mutate((key) => typeof key === "string" && key.startsWith(source));

  const provider: EventProvider = async ({ from, to }) => {
    const result = await request<ViewData>(apiUrl(`/calendars/${calendar.id}/view`, { from, to }));
    if (!result.ok) throw result;
    return result.data;
  };

  async function open(id: string, recurrence_id: string | null): Promise<void> {
    const result = await request<CalendarEvent>(apiUrl(`/calendar-events/${id}`, { recurrence_id }));
    if (succeeded(result)) setSubject({ event: result.data, recurrence_id });
  }

  const followAddress = useEffectEvent(() => {
    const today = todayIn(time_zone);
    if (mayWrite && adding)
      setSubject({ span: { all_day: false, starts_at: `${today}T09:00`, ends_at: `${today}T10:00` } });
    if (mayWrite && linked) void open(encodeURIComponent(linked), null);
    if (adding) setAdding(false);
    if (linked) void setLinked(null);
  });
  useEffect(() => followAddress(), [adding, linked]);

  const editing: Editing = {
    create: (span) => setSubject({ span }),
    edit: ({ event_id, recurrence_id }) => void open(event_id, recurrence_id),
    async move({ event_id, recurrence_id, title, starts_at, ends_at, all_day }, span) {
      const scope = recurrence_id ? await askScope("change", title) : "all";
      if (!scope) return;
      async function moveTo(times: Span): Promise<boolean> {
        const result = await api(
          slug,
          "PATCH",
          `/calendar-events/${event_id}`,
          { ...times, recurrence_id, scope },
          { refresh: false },
        );
        await reload();
        return succeeded(result);
      }
      if (!(await moveTo(span))) return;
      // Once a whole series has moved, its occurrences have other names.
      const undo = { label: t("undo"), onSelect: () => moveTo({ starts_at, ends_at, all_day }) };
      const actions = !recurrence_id || scope === "one" ? [undo] : [];
      notify({ title: t("moved", { when: formatWhen(span, locale, time_zone) }), tone: "success", actions });
    },
    async remove({ event_id, recurrence_id, title }) {
      const question = { title: t("delete_title", { title }), body: t("delete_body"), confirmLabel: t("delete") };
      const scope = recurrence_id
        ? await askScope("delete", title)
        : (await confirm({ ...question, tone: "danger" })) && "all";
      if (scope && succeeded(await api(slug, "DELETE", `/calendar-events/${event_id}`, { recurrence_id, scope })))
        notify({ title: t("deleted"), tone: "success" });
    },
  };

  // "Nowhere" is for a website that shows events itself, and would leave members no way to read or change one.
  const { resolved_display: display } = calendar;
  return (
    <>
      <Calendar
        display={display.details === "none" ? { ...display, details: "popover" } : display}
        timeZone={time_zone}
        editing={mayWrite ? editing : undefined}
        {...{ source, provider }}
      />
      {subject && (
        <EventDialog calendarId={calendar.id} onClose={() => setSubject(null)} {...{ subject, fields, zones }} />
      )}
      {scopeDialog}
    </>
  );
}

"use client";

import { CalendarDays, Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useFormatter, useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { DataView } from "@/components/admin/data-view";
import { FormDialog, TextareaField, TextField, useAppForm } from "@/components/admin/form";
import { Page, PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import { type Calendar, calendarInputSchema } from "@/lib/modules/calendar/schema";
import { useNewParam } from "../../settings/_components/use-new-param";
import { createCalendar } from "../actions";

function NewCalendar({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations("calendar");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  const form = useAppForm({
    schema: calendarInputSchema,
    defaultValues: { name: "", description: "" },
    submit: (values) => createCalendar(workspace.slug, values),
    onSuccess: ({ id }) => router.push(href(`/calendars/${id}`)),
  });
  return (
    <FormDialog form={form} open onOpenChange={onClose} title={t("new")} submitLabel={t("create")}>
      <TextField name="name" label={t("settings.name")} />
      <TextareaField name="description" label={t("settings.description")} rows={2} optional />
    </FormDialog>
  );
}

export function CalendarList(): ReactNode {
  const t = useTranslations("calendar");
  const format = useFormatter();
  const mayWrite = useWorkspace().can(calendarPermissions.write);
  // The address only opens the dialog: changing it on closing would cancel the move to the new calendar.
  const [asked] = useNewParam();
  const [adding, setAdding] = useState(false);
  useEffect(() => void (asked && setAdding(true)), [asked]);
  const add = mayWrite && (
    <Button variant="primary" icon={<Plus />} onClick={() => setAdding(true)}>
      {t("new")}
    </Button>
  );
  return (
    <Page>
      <PageHeader title={t("label")} description={t("description")} actions={add} />
      <DataView<Calendar>
        id="calendars"
        source="/calendars"
        label={t("label")}
        title={({ name }) => name}
        href={({ id }) => `/calendars/${id}`}
        columns={[
          { key: "name", label: t("list.name"), cell: ({ name }) => name, sortable: true },
          {
            key: "public",
            label: t("list.visibility"),
            cell: (calendar) => (
              <Badge tone={calendar.public ? "success" : "neutral"}>
                {t(calendar.public ? "list.public" : "list.members")}
              </Badge>
            ),
          },
          {
            key: "events",
            label: t("list.events"),
            cell: ({ event_count }) => format.number(event_count),
            align: "end",
          },
        ]}
        empty={{ icon: <CalendarDays />, title: t("list.empty_title"), body: t("list.empty_body"), action: add }}
      />
      {adding && mayWrite && <NewCalendar onClose={() => setAdding(false)} />}
    </Page>
  );
}

"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { api } from "@/components/admin/api";
import { Form, FormFooter, TextareaField, TextField, useAppForm } from "@/components/admin/form";
import { Section } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { Card, CardBody } from "@/components/ui/card";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import { type Calendar, calendarInputSchema, type DisplayChanges, resolveDisplay } from "@/lib/modules/calendar/schema";
import { displayChanges, DisplayFields } from "../../_components/display-fields";
import { displayFormSchema } from "../../_components/display-preview";
import { updateCalendar } from "../../actions";

const schema = calendarInputSchema.pick({ name: true, description: true }).extend({ display: displayFormSchema });

export function CalendarSettings({ calendar, defaults }: { calendar: Calendar; defaults: DisplayChanges }): ReactNode {
  const t = useTranslations("calendar");
  const router = useRouter();
  const { workspace, href, can } = useWorkspace();
  const { id, name, description, resolved_display, event_count: count } = calendar;
  const form = useAppForm({
    schema,
    defaultValues: { name, description, display: resolved_display },
    submit: ({ display, ...values }) =>
      updateCalendar(workspace.slug, { ...values, id, display: displayChanges(resolveDisplay(defaults), display) }),
    success: t("settings.saved"),
  });
  const remove = (
    <ActionButton
      variant="danger"
      // Not a server action, whose refresh would show this page as not found on the way out.
      action={(slug) => api(slug, "DELETE", `/calendars/${id}`, {}, { refresh: false })}
      input={{}}
      disabledReason={calendar.public && !can(calendarPermissions.publish) && t("settings.delete_public")}
      confirm={{
        title: t("settings.delete_title", { name }),
        body: t("settings.delete_body", { count }),
        confirmLabel: t("settings.delete"),
        tone: "danger",
        typeToConfirm: count ? name : undefined,
      }}
      success={t("settings.deleted")}
      onSuccess={() => router.push(href("/calendars"))}
    >
      {t("settings.delete")}
    </ActionButton>
  );
  return (
    <div className="flex max-w-3xl flex-col gap-8">
      <Form form={form}>
        <Card>
          <CardBody className="flex flex-col gap-4">
            <TextField name="name" label={t("settings.name")} />
            <TextareaField name="description" label={t("settings.description")} rows={2} optional />
          </CardBody>
        </Card>
        <DisplayFields description={t("display.inherits")} />
        <FormFooter />
      </Form>
      <Section title={t("settings.delete")} description={t("settings.delete_description")} actions={remove} />
    </div>
  );
}

"use client";

import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { DefaultValues } from "react-hook-form";
import { api } from "@/components/admin/api";
import {
  FormDialog,
  FormField,
  SelectField,
  SwitchField,
  TextareaField,
  TextField,
  useAppForm,
} from "@/components/admin/form";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { CustomFields } from "@/components/fields/custom-fields";
import { ImageField } from "@/components/files/image-field";
import type { Option } from "@/components/ui/select";
import type { Result } from "@/lib/core/errors";
import { SCOPES } from "@/lib/modules/calendar/schema";
import type { Field } from "@/lib/modules/collections/schema";
import { ColorField } from "../../_components/color-field";
import { changesOf, eventFormSchema, type EventValues, inputOf, type Subject, valuesOf } from "./event-values";
import { ExtraFields, LinkFields } from "./list-fields";
import { RepeatField } from "./repeat-field";
import { TimeFields } from "./time-fields";

interface EventDialogProps {
  calendarId: string;
  subject: Subject;
  fields: Field[];
  zones: Option[];
  onClose(): void;
}

export function EventDialog({ calendarId, subject, fields, zones, onClose }: EventDialogProps): ReactNode {
  const t = useTranslations("calendar.event");
  const { workspace } = useWorkspace();
  const { event } = subject;
  const recurrence_id = subject.event ? subject.recurrence_id : null;
  const [initial] = useState(() => valuesOf(subject, fields, workspace.time_zone));
  const { data: categories = [] } = useApi<Option[]>("/calendar-events/options/category");

  function save(values: EventValues, version?: number): Promise<Result<unknown>> {
    if (!event) return api(workspace.slug, "POST", `/calendars/${calendarId}/events`, inputOf(values));
    const target = { recurrence_id, scope: values.scope, version };
    return api(workspace.slug, "PATCH", `/calendar-events/${event.id}`, {
      ...changesOf(initial, values, event),
      ...target,
    });
  }

  const form = useAppForm({
    schema: eventFormSchema,
    defaultValues: initial as DefaultValues<EventValues>,
    submit: (values) => save(values, event?.version),
    overwrite: (values) => save(values),
    success: t(event ? "saved" : "created"),
  });
  const { url, image_id, links, extra } = initial;
  const { errors } = form.formState;
  const showsMore = Boolean(
    url ?? image_id ?? (links.length || extra.length || (errors.url ?? errors.links ?? errors.extra)),
  );

  return (
    <FormDialog
      form={form}
      open
      width="lg"
      onOpenChange={onClose}
      title={t(event ? "edit" : "new")}
      submitLabel={event ? undefined : t("create")}
    >
      <TextField name="title" label={t("title")} />
      {recurrence_id && (
        <SelectField
          name="scope"
          label={t("scope.label")}
          options={SCOPES.map((value) => ({ value, label: t(`scope.${value}`) }))}
        />
      )}
      <TimeFields zones={zones} />
      {form.watch("scope") !== "one" && <RepeatField subject={subject} />}
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField name="location" label={t("location")} optional />
        <TextField name="category" label={t("category")} list="event-categories" optional />
        <datalist id="event-categories">
          {categories.map(({ value }) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      </div>
      <TextareaField name="description" label={t("description")} rows={3} optional />
      <ColorField name="color" label={t("color")} />
      <CustomFields target="events" id={event?.id} fields={fields} shown={event?.custom} />
      {recurrence_id && fields.length > 0 && <p className="text-xs text-muted">{t("custom_hint")}</p>}
      <SwitchField name="private" label={t("private")} hint={t("private_hint")} />
      <details className="group" open={showsMore || undefined}>
        <summary className="flex min-h-control list-none items-center gap-1 font-medium">
          <ChevronRight aria-hidden className="text-muted group-open:rotate-90! rtl:rotate-180" />
          {t("more")}
        </summary>
        <div className="mt-2 flex flex-col gap-4">
          <TextField name="url" type="url" dir="ltr" label={t("url")} empty={null} optional />
          <FormField<string | null> name="image_id" label={t("image")} optional>
            {({ onBlur: _onBlur, ...control }) => <ImageField {...control} />}
          </FormField>
          <LinkFields />
          <ExtraFields />
        </div>
      </details>
    </FormDialog>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { z } from "zod";
import { Form, FormFooter, useAppForm } from "@/components/admin/form";
import { Page, PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { DEFAULT_DISPLAY, type DisplayChanges, resolveDisplay } from "@/lib/modules/calendar/schema";
import { updateCalendarDefaults } from "../actions";
import { displayChanges, DisplayFields } from "./display-fields";
import { displayFormSchema } from "./display-preview";

const schema = z.object({ display: displayFormSchema });

export function DefaultsForm({ defaults }: { defaults: DisplayChanges }): ReactNode {
  const t = useTranslations("calendar");
  const { workspace } = useWorkspace();
  const form = useAppForm({
    schema,
    defaultValues: { display: resolveDisplay(defaults) },
    submit: ({ display }) => updateCalendarDefaults(workspace.slug, displayChanges(DEFAULT_DISPLAY, display)),
    success: t("settings.saved"),
  });
  return (
    <Page width="narrow">
      <PageHeader title={t("defaults.title")} description={t("defaults.description")} />
      <Form form={form}>
        <DisplayFields />
        <FormFooter />
      </Form>
    </Page>
  );
}

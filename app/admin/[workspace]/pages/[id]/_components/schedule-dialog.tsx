"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { z } from "zod";
import { FormDialog, FormField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { MomentInput } from "@/components/blocks/moment-input";
import { problem } from "@/lib/core/validation";
import { toInstant } from "@/lib/modules/collections/schema";
import type { SitePage } from "@/lib/modules/site/schema";

interface ScheduleDialogProps {
  page: SitePage;
  onSchedule(at: string): unknown;
  onClose(): void;
}

export function ScheduleDialog({ page, onSchedule, onClose }: ScheduleDialogProps): ReactNode {
  const t = useTranslations("site.schedule");
  const zone = useWorkspace().workspace.time_zone;
  const isAhead = (at: string): boolean => new Date(toInstant(at, zone) ?? 0) > new Date();
  const form = useAppForm({
    schema: z.object({ at: z.string().min(1).refine(isAhead, problem("site.errors.past")) }),
    defaultValues: { at: page.publish_at ?? "" },
    // The editor's own form saves the page, and shows what is wrong with it.
    submit: async ({ at }) => ({ ok: true, data: at }),
    onSuccess: (at) => void onSchedule(at),
  });
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      title={t("title")}
      description={t("body", { status: page.status })}
      submitLabel={t("submit")}
      width="sm"
    >
      <FormField name="at" label={t("at")} hint={t("zone", { zone })}>
        {({ onChange, ...control }) => <MomentInput {...control} onChange={(at) => onChange(at ?? "")} />}
      </FormField>
    </FormDialog>
  );
}

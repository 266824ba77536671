import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { z } from "zod";
import { Form, FormField, SubmitButton, TextField, useAppForm } from "@/components/admin/form";
import { Card, CardBody } from "@/components/ui/card";
import { Select } from "@/components/ui/select";
import type { Result } from "@/lib/core/errors";
import { type Source, sourceSettingsSchema } from "@/lib/modules/sources/schema";
import { useSchedules } from "../use-schedules";
import { StepFooter } from "./step-footer";

const schema = sourceSettingsSchema.pick({ name: true, every_minutes: true });
export type Timing = z.input<typeof schema>;

interface ScheduleStepProps {
  timing: Timing;
  summary: string;
  save(timing: Timing): Promise<Result<Source>>;
  onBack(timing: Timing): void;
  onDone(source: Source): unknown;
}

export function ScheduleStep({ timing, summary, save, onBack, onDone }: ScheduleStepProps): ReactNode {
  const t = useTranslations("sources");
  const { options } = useSchedules();
  const form = useAppForm({ schema, defaultValues: timing, submit: save, onSuccess: onDone });
  return (
    <Form form={form} guard={false}>
      <Card>
        <CardBody className="grid gap-4 sm:grid-cols-2 sm:p-5">
          <TextField name="name" dir="auto" label={t("wizard.name")} hint={t("wizard.name_hint")} />
          <FormField<number | null> name="every_minutes" label={t("schedule.label")}>
            {({ value, onChange, ...control }) => (
              <Select
                {...control}
                options={options(timing.every_minutes ?? null)}
                value={String(value ?? "")}
                onValueChange={(next) => onChange(Number(next) || null)}
              />
            )}
          </FormField>
          <p className="col-span-full border-t pt-4 wrap-break-word text-muted">{summary}</p>
        </CardBody>
      </Card>
      <StepFooter onBack={() => onBack(form.getValues())}>
        <SubmitButton>{t("wizard.create")}</SubmitButton>
      </StepFooter>
    </Form>
  );
}

"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { DefaultValues } from "react-hook-form";
import { z } from "zod";
import { Form, SubmitButton, useAppForm } from "@/components/admin/form";
import { useUnsavedWarning } from "@/components/admin/use-unsaved";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Button } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { Stepper } from "@/components/ui/stepper";
import { type Blueprint, blueprintSchema, type Revision } from "@/lib/modules/architect/schema";
import { customWizardSteps } from "../custom";
import { Sentences } from "../report-view";
import { CodeStep } from "./code-step";
import { type Draft, fromDraft, toDraft } from "./draft";
import { OpenFile } from "./open-file";
import { ReviewStep } from "./review-step";
import { TableStep } from "./table-step";

const BUILT_IN = ["table", "code"] as const;
const REVIEW = BUILT_IN.length + customWizardSteps.length;

interface WizardProps {
  /** Every resource's last revision. */
  revisions: Revision[];
  blueprint?: Blueprint;
  /** What an export left out. */
  notes?: string[];
  fixedTable?: boolean;
}

function Steps({
  revisions,
  blueprint,
  notes = [],
  fixedTable,
  onOpen,
}: WizardProps & { onOpen(file: Blueprint): void }): ReactNode {
  const t = useTranslations("architect.wizard");
  const router = useRouter();
  const localise = useLocalise();
  const { href } = useWorkspace();
  const [start] = useState(() => toDraft(blueprint));
  const [step, setStep] = useState(0);
  const [begun, setBegun] = useState(false);
  const [written, setWritten] = useState(false);
  const custom = customWizardSteps[step - BUILT_IN.length];

  const lastOf = ({ table }: Draft): Blueprint | undefined =>
    revisions.find((last) => last.blueprint.table === table && last.status !== "dropped")?.blueprint;
  // The first step is not held up by what only the second can mend.
  const soFar = (draft: Draft): object =>
    fromDraft(step ? draft : { ...draft, model: undefined, factory: true }, lastOf(draft));
  const schema = custom?.schema ? z.object({ extra: custom.schema }) : z.preprocess(soFar, blueprintSchema);

  const form = useAppForm({
    schema: schema as z.ZodType<unknown, Draft>,
    defaultValues: start as DefaultValues<Draft>,
    submit: async () => ({ ok: true, data: null }),
    onSuccess: () => (setBegun(true), setStep(step + 1)),
  });
  useUnsavedWarning((begun || form.formState.isDirty) && !written);

  const draft = form.getValues();
  const checked = step === REVIEW ? blueprintSchema.safeParse(soFar(draft)).data : undefined;
  const back = (
    <Button className="me-auto" onClick={() => setStep(step - 1)}>
      {t("back")}
    </Button>
  );
  const labels = [
    ...BUILT_IN.map((name) => t(`steps.${name}`)),
    ...customWizardSteps.map(({ label }) => localise(label)),
  ];
  const generated = revisions.flatMap((last) => (last.status === "generated" ? [last.blueprint] : []));

  return (
    <>
      <Stepper steps={[...labels, t("steps.review")]} current={step} onStepClick={setStep} />
      {checked ? (
        <ReviewStep
          blueprint={checked}
          mode={draft.mode}
          back={back}
          onWritten={() => (setWritten(true), router.push(href(`/architect/${checked.table}`)))}
        />
      ) : (
        <Form form={form} guard={false}>
          {step === 0 && <Sentences tone="warning" title={t("left_out")} items={notes} />}
          {step === 0 && <TableStep generated={generated} fixedTable={fixedTable} />}
          {step === 1 && <CodeStep exists={Boolean(lastOf(draft))} />}
          {custom && (
            <Card>
              <CardBody className="grid gap-4">
                <custom.Fields />
              </CardBody>
            </Card>
          )}
          <div className="sticky bottom-0 z-10 -my-3 flex justify-end gap-2 bg-surface py-3">
            {step ? back : !fixedTable && <OpenFile onOpen={onOpen} />}
            <SubmitButton>{t("next")}</SubmitButton>
          </div>
        </Form>
      )}
    </>
  );
}

export function Wizard(props: WizardProps): ReactNode {
  const [opened, setOpened] = useState<{ blueprint: Blueprint; count: number }>();
  const onOpen = (blueprint: Blueprint): void => setOpened({ blueprint, count: (opened?.count ?? 0) + 1 });
  return (
    <Steps key={opened?.count} {...props} {...(opened && { blueprint: opened.blueprint, notes: [] })} onOpen={onOpen} />
  );
}

"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { notify } from "@/components/admin/notify";
import { confirmDiscard, useUnsavedWarning } from "@/components/admin/use-unsaved";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { useLocalise } from "@/components/fields/use-formatting";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { Stepper } from "@/components/ui/stepper";
import { useHotkey } from "@/components/ui/use-hotkey";
import { collectionInputSchema, diffFields } from "@/lib/modules/collections/schema";
import { createCollection } from "../../actions";
import { ChangeList } from "./change-list";
import { type Draft, toInput } from "./draft";
import { EditorFrame } from "./editor-frame";
import { FieldList } from "./field-list";
import { OptionSettings } from "./option-settings";
import { SourceStep } from "./source-step";
import { StarterPicker } from "./starter-picker";
import { useDraft } from "./use-draft";

const STEPS = ["fields", "options", "review", "source"] as const;
type Step = (typeof STEPS)[number];

const fieldsOnly = collectionInputSchema.pick({ fields: true });

interface WizardProps {
  /** Adds the step that leads on to a module in the source. */
  architect: boolean;
}

function Steps({ starter, architect, onStartOver }: WizardProps & { starter: Draft; onStartOver(): void }): ReactNode {
  const t = useTranslations("records.wizard");
  const router = useRouter();
  const localise = useLocalise();
  const { workspace, href } = useWorkspace();
  const editing = useDraft(starter);
  const { draft, problems, change } = editing;
  const [step, setStep] = useState<Step>("fields");
  const [created, setCreated] = useState(false);
  const [asModule, setAsModule] = useState(false);
  const sourceLabel = useTranslations("architect.collection_step")("label");
  const steps = STEPS.filter((name) => architect || name !== "source");
  const dirty = draft !== starter && !created;
  useUnsavedWarning(dirty);

  async function forward(): Promise<void> {
    if (step === "fields") return void (editing.check(fieldsOnly) && setStep("options"));
    if (step === "options") return void (editing.check(collectionInputSchema) && setStep("review"));
    if (step === "review" && architect) return setStep("source");
    if (editing.pending || created) return;
    const result = await editing.attempt(createCollection(workspace.slug, toInput(draft)));
    if (result.ok) {
      setCreated(true);
      notify({ title: t("created"), tone: "success" });
      const { key } = result.data;
      router.push(href(asModule ? `/architect/new?collection=${encodeURIComponent(key)}` : collectionPath(key)));
    } else if (result.fields) {
      setStep(Object.keys(result.fields).some((path) => path.startsWith("fields")) ? "fields" : "options");
    }
  }
  useHotkey("mod+s", () => void forward());

  async function back(): Promise<void> {
    if (step !== "fields") setStep(STEPS[STEPS.indexOf(step) - 1] ?? step);
    else if (!dirty || (await confirmDiscard())) onStartOver();
  }

  const buttons = (
    <>
      <Button className="me-auto" onClick={back}>
        {t(step === "fields" ? "start_over" : "back")}
      </Button>
      <Button variant="primary" loading={editing.pending || created} onClick={forward}>
        {t(step === steps.at(-1) ? "create" : "next")}
      </Button>
    </>
  );

  return (
    <>
      <Stepper
        steps={steps.map((name) => (name === "source" ? sourceLabel : t(name)))}
        current={STEPS.indexOf(step)}
        onStepClick={(index) => setStep(STEPS[index] ?? step)}
      />
      <EditorFrame editing={editing} buttons={buttons}>
        {step === "fields" && (
          <FieldList
            fields={draft.fields}
            saved={[]}
            problems={problems}
            open={editing.open}
            onOpen={editing.setOpen}
            onChange={(fields) => change({ fields })}
          />
        )}
        {step === "options" && (
          <OptionSettings draft={draft} saved={false} problems={problems.options} onChange={change} />
        )}
        {step === "review" && (
          <Card>
            <CardHeader title={localise(draft.name)} description={t("summary")} />
            <ChangeList changes={diffFields({ fields: [] }, draft)} />
          </Card>
        )}
        {step === "source" && <SourceStep asModule={asModule} onChange={setAsModule} />}
      </EditorFrame>
    </>
  );
}

export function Wizard({ architect }: WizardProps): ReactNode {
  const t = useTranslations("records.wizard");
  const [starter, setStarter] = useState<Draft>();
  if (starter) return <Steps starter={starter} architect={architect} onStartOver={() => setStarter(undefined)} />;
  return (
    <>
      <p className="-mt-4 text-muted">{t("pick")}</p>
      <StarterPicker onPick={setStarter} />
    </>
  );
}

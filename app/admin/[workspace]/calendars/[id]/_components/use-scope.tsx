"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { RadioGroup } from "@/components/ui/radio-group";
import { type Scope, SCOPES } from "@/lib/modules/calendar/schema";

interface Question {
  action: "change" | "delete";
  title: string;
  answer(scope: Scope | null): void;
}

function ScopeDialog({ action, title, answer }: Question): ReactNode {
  const t = useTranslations();
  const [scope, setScope] = useState<Scope>("one");
  const footer = (
    <>
      <Button onClick={() => answer(null)}>{t("ui.cancel")}</Button>
      <Button variant={action === "delete" ? "danger" : "primary"} onClick={() => answer(scope)}>
        {t(action === "delete" ? "calendar.event.delete" : "calendar.event.scope.confirm")}
      </Button>
    </>
  );
  return (
    <Dialog
      open
      width="sm"
      title={t(`calendar.event.scope.${action}`)}
      description={t("calendar.event.scope.body", { title })}
      footer={footer}
      onOpenChange={() => answer(null)}
    >
      <RadioGroup<Scope>
        label={t("calendar.event.scope.label")}
        options={SCOPES.map((value) => ({ value, label: t(`calendar.event.scope.${value}`) }))}
        value={scope}
        onValueChange={setScope}
      />
    </Dialog>
  );
}

/** Asks how much of a series is meant. The answer is null when the person backs out. */
export function useScope(): [
  ask: (action: Question["action"], title: string) => Promise<Scope | null>,
  dialog: ReactNode,
] {
  const [question, setQuestion] = useState<Question | null>(null);
  const ask = (action: Question["action"], title: string): Promise<Scope | null> =>
    new Promise<Scope | null>((answer) => setQuestion({ action, title, answer })).finally(() => setQuestion(null));
  return [ask, question && <ScopeDialog {...question} />];
}

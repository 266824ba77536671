"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "./button";
import { Dialog } from "./dialog";
import { Field } from "./field";
import { Input } from "./input";
import { createQueue, useOldest } from "./queue";

export interface Confirmation {
  /** Names what will happen, and to how many. */
  title: string;
  body?: ReactNode;
  confirmLabel?: string;
  cancelLabel?: string;
  tone?: "danger" | "neutral" | "warning" | "accent";
  /** For what cannot be undone: the text, such as a name, that must be typed first. */
  typeToConfirm?: string;
}

type Question = Confirmation & { id: number; resolve(confirmed: boolean): void };

const questions = createQueue<Question>();
let asked = 0;

export function confirm(confirmation: Confirmation): Promise<boolean> {
  return new Promise((resolve) => questions.push({ ...confirmation, id: asked++, resolve }));
}

function ConfirmDialog({ question }: { question: Question }): ReactNode {
  const t = useTranslations("ui");
  const [typed, setTyped] = useState("");
  const { title, body, confirmLabel, cancelLabel, tone, typeToConfirm: text } = question;
  const unmatched = text !== undefined && typed.trim() !== text.trim() && t("type_to_confirm", { text });

  function answer(confirmed: boolean): void {
    questions.remove(question);
    question.resolve(confirmed);
  }

  const footer = (
    <>
      <Button onClick={() => answer(false)}>{cancelLabel ?? t("cancel")}</Button>
      <Button
        variant={tone === "danger" ? "danger" : "primary"}
        disabledReason={unmatched}
        onClick={() => answer(true)}
      >
        {confirmLabel ?? t("confirm")}
      </Button>
    </>
  );

  return (
    <Dialog open role="alertdialog" onOpenChange={() => answer(false)} title={title} description={body} footer={footer}>
      {text !== undefined && (
        <Field label={t("type_to_confirm", { text })}>
          {(control) => (
            <Input
              {...control}
              autoComplete="off"
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
              onKeyDown={(event) => event.key === "Enter" && !unmatched && (event.preventDefault(), answer(true))}
            />
          )}
        </Field>
      )}
    </Dialog>
  );
}

export function ConfirmHost(): ReactNode {
  const question = useOldest(questions);
  return question && <ConfirmDialog key={question.id} question={question} />;
}

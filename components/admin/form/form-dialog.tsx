"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useId, useLayoutEffect, useState } from "react";
import type { FieldValues } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Dialog, type DialogProps } from "@/components/ui/dialog";
import { confirmDiscard } from "../use-unsaved";
import { Form } from "./form";
import type { AppForm } from "./use-app-form";

interface FormDialogProps<V extends FieldValues> extends Omit<DialogProps, "footer"> {
  form: AppForm<V>;
  submitLabel?: string;
  tone?: "danger";
}

export function FormDialog<V extends FieldValues>({
  form,
  submitLabel,
  tone,
  children,
  ...dialog
}: FormDialogProps<V>): ReactNode {
  const t = useTranslations();
  const id = useId();
  const [ownOpen, setOwnOpen] = useState(false);
  const open = dialog.open ?? ownOpen;
  const { isDirty } = form.formState;

  const { reset } = form;
  // Before the fields can be typed in.
  useLayoutEffect(() => {
    if (open) reset();
  }, [open, reset]);

  function setOpen(next: boolean): void {
    setOwnOpen(next);
    dialog.onOpenChange?.(next);
  }

  /** Cancel is deliberate, while Escape or a click outside may be a slip. */
  async function onOpenChange(next: boolean): Promise<void> {
    if (next || !isDirty || (await confirmDiscard())) setOpen(next);
  }

  const footer = (
    <>
      <Button onClick={() => setOpen(false)}>{t("ui.cancel")}</Button>
      <Button type="submit" form={id} variant={tone ?? "primary"} loading={form.busy}>
        {submitLabel ?? t("admin.form.save")}
      </Button>
    </>
  );

  return (
    <Dialog {...dialog} open={open} onOpenChange={onOpenChange} footer={footer}>
      <Form id={id} form={form} onSaved={() => setOpen(false)}>
        {children}
      </Form>
    </Dialog>
  );
}

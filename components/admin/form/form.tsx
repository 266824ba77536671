"use client";

import { useTranslations } from "next-intl";
import { type ComponentProps, createContext, type ReactNode, use, useEffect, useRef } from "react";
import { type FieldValues, FormProvider, useFormState } from "react-hook-form";
import { Button, type ButtonProps } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { useHotkey } from "@/components/ui/use-hotkey";
import { useUnsavedWarning } from "../use-unsaved";
import { FormFailure } from "./form-failure";
import type { AppForm } from "./use-app-form";

export const ShownFields = createContext<Set<string> | null>(null);
const Busy = createContext(false);

interface FormProps<V extends FieldValues> extends Omit<ComponentProps<"form">, "onSubmit" | "ref"> {
  form: AppForm<V>;
  /** False where nothing of value is lost by leaving. */
  guard?: boolean;
  onSaved?(): void;
}

const LAYER = "[role=dialog], [role=alertdialog]";

/** Ctrl/Cmd-S saves the form that has focus, or else the changed one on the top layer. */
function takesShortcut(element: HTMLFormElement | null, dirty: boolean): boolean {
  const active = document.activeElement;
  const focused = active?.closest("form");
  if (focused) return focused === element;
  return dirty && (active?.closest(LAYER) ?? null) === element?.closest(LAYER);
}

export function Form<V extends FieldValues>({
  form,
  guard = true,
  onSaved,
  className,
  children,
  ...props
}: FormProps<V>): ReactNode {
  const element = useRef<HTMLFormElement>(null);
  const { isDirty, isSubmitting } = form.formState;
  useUnsavedWarning(guard && isDirty && !isSubmitting);
  useHotkey("mod+s", () => takesShortcut(element.current, isDirty) && element.current?.requestSubmit());

  useEffect(() => {
    if (!form.failure || isSubmitting) return;
    const invalid = element.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    invalid?.focus({ preventScroll: true });
    (invalid ?? element.current?.querySelector("[data-failure]"))?.scrollIntoView({ block: "center" });
  }, [form.failure, isSubmitting]);

  return (
    <FormProvider {...form}>
      <ShownFields value={form.shown}>
        <form
          ref={element}
          noValidate
          // Sent before the script has loaded, a GET would put a password in the address.
          method="post"
          className={cn("flex flex-col gap-4", className)}
          onSubmit={async (event) => {
            event.preventDefault();
            // React would carry it out of a dialog and into the form behind.
            event.stopPropagation();
            if (await form.save()) onSaved?.();
          }}
          {...props}
        >
          <FormFailure failure={form.failure} shown={form.shown} overwrite={form.overwrite} />
          <Busy value={form.busy}>{children}</Busy>
        </form>
      </ShownFields>
    </FormProvider>
  );
}

export function SubmitButton({ children, ...props }: ButtonProps): ReactNode {
  const t = useTranslations("admin.form");
  return (
    <Button type="submit" variant="primary" loading={use(Busy)} {...props}>
      {children ?? t("save")}
    </Button>
  );
}

interface FormFooterProps {
  submitLabel?: string;
  disabledReason?: ButtonProps["disabledReason"];
  className?: string;
  /** Other buttons, before the one that submits. */
  children?: ReactNode;
}

export function FormFooter({ submitLabel, disabledReason, className, children }: FormFooterProps): ReactNode {
  const t = useTranslations("admin.form");
  const { isDirty } = useFormState();
  return (
    <div className={cn("flex flex-wrap items-center justify-end gap-2 pt-1", className)}>
      {isDirty && <span className="me-auto text-xs text-muted">{t("unsaved")}</span>}
      {children}
      <SubmitButton disabledReason={disabledReason}>{submitLabel}</SubmitButton>
    </div>
  );
}

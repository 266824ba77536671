"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { cn } from "./cn";

/** What ties a control to its label, hint and error. */
export interface ControlProps {
  id: string;
  "aria-labelledby"?: string;
  "aria-describedby"?: string;
  "aria-invalid"?: true;
}

export interface FieldProps {
  label?: ReactNode;
  hint?: ReactNode;
  error?: string;
  optional?: boolean;
  /** Leaves the label to screen readers, as in a row under a column heading. */
  hideLabel?: boolean;
  className?: string;
  children(control: ControlProps): ReactNode;
}

export function Field({ label, hint, error, optional, hideLabel, className, children }: FieldProps): ReactNode {
  const t = useTranslations("ui");
  const id = useId();
  const described = [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(" ");
  return (
    <div className={cn("flex min-w-0 flex-col gap-1.5", className)}>
      {label && (
        <div className={hideLabel ? "sr-only" : "flex items-baseline justify-between gap-2"}>
          <label id={`${id}-label`} htmlFor={id} dir="auto" className="font-medium">
            {label}
          </label>
          {optional && <span className="text-xs text-muted">{t("optional")}</span>}
        </div>
      )}
      {children({
        id,
        "aria-labelledby": label ? `${id}-label` : undefined,
        "aria-describedby": described || undefined,
        "aria-invalid": error ? true : undefined,
      })}
      {error && (
        <p id={`${id}-error`} role="alert" className="text-xs text-danger">
          {error}
        </p>
      )}
      {hint && (
        <div id={`${id}-hint`} className="text-xs text-muted">
          {hint}
        </div>
      )}
    </div>
  );
}

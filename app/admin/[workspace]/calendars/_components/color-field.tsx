"use client";

import { Ban } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormField } from "@/components/admin/form";
import { cn } from "@/components/ui/cn";

const SWATCHES = {
  amber: "#f59e0b",
  red: "#ef4444",
  pink: "#ec4899",
  purple: "#a855f7",
  blue: "#3b82f6",
  teal: "#14b8a6",
  green: "#16a34a",
  grey: "#78716c",
} as const;

const SWATCH = "relative grid size-control-sm place-items-center rounded-full border";
const CHOSEN = "ring-2 ring-focus ring-offset-2 ring-offset-surface";

/** The browser's own picker, which takes only six hexadecimal digits. */
export function ColorPicker(props: {
  label: string;
  value: string | null | undefined;
  className?: string;
  onChange(color: string): void;
}): ReactNode {
  const { label, value, className, onChange } = props;
  return (
    <label
      className={cn("relative shrink-0 cursor-pointer border outline-offset-1 has-focus-visible:outline-2", className)}
      style={{ background: value || "conic-gradient(#ef4444, #f59e0b, #16a34a, #3b82f6, #a855f7, #ef4444)" }}
    >
      <input
        type="color"
        aria-label={label}
        value={value && /^#[\da-f]{6}$/i.test(value) ? value : "#808080"}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

export function ColorField({ name, label }: { name: string; label: string }): ReactNode {
  const t = useTranslations("calendar.color");
  return (
    <FormField<string | null> name={name} label={label}>
      {({ value, onChange, onBlur: _onBlur, ...control }) => {
        const own = Object.values<string>(SWATCHES).includes(value ?? "") ? null : value;
        return (
          <div role="group" className="flex flex-wrap gap-2" {...control}>
            <button
              type="button"
              aria-label={t("none")}
              aria-pressed={!value}
              className={cn(SWATCH, "text-muted", !value && CHOSEN)}
              onClick={() => onChange(null)}
            >
              <Ban aria-hidden />
            </button>
            {(Object.keys(SWATCHES) as (keyof typeof SWATCHES)[]).map((key) => (
              <button
                key={key}
                type="button"
                aria-label={t(`names.${key}`)}
                aria-pressed={value === SWATCHES[key]}
                className={cn(SWATCH, value === SWATCHES[key] && CHOSEN)}
                style={{ background: SWATCHES[key] }}
                onClick={() => onChange(SWATCHES[key])}
              />
            ))}
            <ColorPicker label={t("own")} value={own} className={cn(SWATCH, own && CHOSEN)} onChange={onChange} />
          </div>
        );
      }}
    </FormField>
  );
}

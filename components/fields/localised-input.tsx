"use client";

import type { ReactNode } from "react";
import { useLanguageName } from "@/components/admin/use-language-name";
import type { ControlProps } from "@/components/ui/field";
import { Input, Textarea } from "@/components/ui/input";
import type { LocalisedText } from "@/lib/core/localised";
import { useFormatting } from "./use-formatting";

interface LocalisedInputProps extends Partial<ControlProps> {
  value: LocalisedText | null | undefined;
  onChange(text: LocalisedText): void;
  multiline?: boolean;
  autoFocus?: boolean;
  disabled?: boolean;
}

/** A box for each of the workspace's languages. With one language it is a plain box that gives plain text. */
export function LocalisedInput({ value, onChange, multiline, ...first }: LocalisedInputProps): ReactNode {
  const { locale, locales } = useFormatting();
  const [main = locale] = locales;
  const texts = typeof value === "string" ? { [main]: value } : (value ?? {});
  // A translation stays editable after its language has left the workspace.
  const languages = [...new Set([main, ...locales, ...Object.keys(texts)])];
  const nameOf = useLanguageName();
  const Box = multiline ? Textarea : Input;

  function change(language: string, text: string): void {
    const filled = Object.entries({ ...texts, [language]: text }).filter(([, words]) => words);
    onChange(filled.every(([code]) => code === main) ? (filled[0]?.[1] ?? "") : Object.fromEntries(filled));
  }

  return (
    <div className="grid gap-1.5">
      {languages.map((language, index) => (
        <div key={language} className="flex items-start gap-2">
          <Box
            {...(index
              ? {
                  "aria-labelledby": `${first["aria-labelledby"] ?? ""} ${first.id}-${language}`,
                  disabled: first.disabled,
                }
              : first)}
            lang={language}
            autoComplete="off"
            value={texts[language] ?? ""}
            onChange={(event) => change(language, event.target.value)}
          />
          {languages.length > 1 && (
            <span
              id={`${first.id}-${language}`}
              className="flex h-control w-16 shrink-0 items-center truncate text-xs text-muted"
            >
              {nameOf(language)}
            </span>
          )}
        </div>
      ))}
    </div>
  );
}

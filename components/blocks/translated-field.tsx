"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RichTextInput } from "@/components/rich-text/rich-text-input";
import { Field, type FieldProps } from "@/components/ui/field";
import { Input, Textarea } from "@/components/ui/input";
import { directionOf, localise, type LocalisedText, textIn, withText } from "@/lib/core/localised";
import { lacksTranslation } from "@/lib/modules/blocks/schema";

interface TranslatedFieldProps extends Omit<FieldProps, "children"> {
  value: LocalisedText | undefined;
  onChange(text: LocalisedText): void;
  locale: string;
  main: string;
  input?: "line" | "lines" | "rich";
  shortcodes?: boolean;
}

export function withoutMarkup(html: string): string {
  const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " ", "#39": "'" };
  const text = html.replace(/<\/(p|h\d|li)>|<br>/g, " ").replace(/<[^<>]*>/g, "");
  return text.replace(/&(#?\w+);/g, (whole, name: string) => entities[name] ?? whole).trim();
}

/** One language of a text, marked when it lacks what another language has. */
export function TranslatedField({
  value,
  onChange,
  locale,
  main,
  input = "line",
  shortcodes,
  hint,
  ...frame
}: TranslatedFieldProps): ReactNode {
  const t = useTranslations("blocks.editor");
  const text = textIn(value, locale, main);
  const change = (words: string): void => onChange(withText(value, locale, main, words));
  const original = localise(value, main);
  const fallback = lacksTranslation(value, locale, main) && (
    <span className="line-clamp-3 text-warning">
      {t("falls_back", { text: `\u2068${input === "rich" ? withoutMarkup(original) : original}\u2069` })}
    </span>
  );
  const Box = input === "lines" ? Textarea : Input;
  return (
    <Field {...frame} hint={fallback || hint}>
      {(control) =>
        input === "rich" ? (
          <RichTextInput key={locale} {...control} {...{ locale, shortcodes }} value={text} onChange={change} />
        ) : (
          <Box
            {...control}
            lang={locale}
            dir={directionOf(locale)}
            autoComplete="off"
            value={text}
            onChange={(event) => change(event.target.value)}
          />
        )
      }
    </Field>
  );
}

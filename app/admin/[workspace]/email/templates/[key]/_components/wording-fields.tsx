"use client";

import type { TiptapEditorHTMLElement } from "@tiptap/core";
import { useTranslations } from "next-intl";
import { type FocusEvent, type ReactNode, useEffect, useRef } from "react";
import { type AppForm, FormField, SelectField, TextField } from "@/components/admin/form";
import { insertIntoBox, insertIntoEditor } from "@/components/rich-text/insert";
import { RichTextInput } from "@/components/rich-text/rich-text-input";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { directionOf } from "@/lib/core/localised";
import { type EmailTemplate, isBlankWording, LAYOUTS, type TokenInfo } from "@/lib/modules/mail/schema";
import { type EditorValues, fallbackOf } from "./editor-values";
import { TokenList } from "./token-list";

const PARTS = ["subject", "body"] as const;
const TEXT_BOX = "input[name^='subject.'], textarea, [role=textbox]";

interface WordingFieldsProps {
  form: AppForm<EditorValues>;
  template: EmailTemplate;
  tokens: TokenInfo[];
  locale: string;
  /** The workspace's default first. */
  locales: string[];
  onLocale(locale: string): void;
}

export function WordingFields({ form, template, tokens, locale, locales, onLocale }: WordingFieldsProps): ReactNode {
  const t = useTranslations("mail.editor");
  const fields = useRef<HTMLDivElement>(null);
  const lastFocused = useRef<HTMLElement>(null);
  const values = form.watch();
  const [home = locale] = locales;
  const isOwn = template.status === "own";
  const fallback = (part: (typeof PARTS)[number]): string => fallbackOf(template, values, part, locale, home);
  const borrowed = PARTS.filter((part) => isBlankWording(values[part][locale]) && fallback(part));
  const write = (part: (typeof PARTS)[number], text: string): void =>
    form.setValue(`${part}.${locale}`, text, { shouldDirty: true, shouldValidate: form.formState.isSubmitted });

  // A problem may be in a language that is not on screen.
  const troubled = Object.keys(form.failure?.fields ?? {})[0]?.split(".")[1];
  useEffect(() => {
    if (troubled) onLocale(troubled);
  }, [troubled, form.failure, onLocale]);

  function remember({ target }: FocusEvent): void {
    if (target instanceof HTMLElement && target.matches(TEXT_BOX)) lastFocused.current = target;
  }

  /** At the cursor of the text that was last being typed in, or else in the body. */
  function insert(text: string): void {
    const box = lastFocused.current?.isConnected
      ? lastFocused.current
      : fields.current?.querySelector("textarea, [role=textbox]");
    const editor = (box as TiptapEditorHTMLElement | null | undefined)?.editor;
    if (editor) insertIntoEditor(editor, { text });
    else if (box)
      write(box instanceof HTMLInputElement ? "subject" : "body", insertIntoBox(box as HTMLTextAreaElement, { text }));
  }

  return (
    <div className="grid items-start gap-4 *:min-w-0 md:grid-cols-[1fr_12rem]">
      <div ref={fields} onFocus={remember} className="flex flex-col gap-4">
        <div className="grid gap-4 sm:grid-cols-2">
          {isOwn && <TextField name="label" label={t("name")} />}
          <SelectField
            name="layout"
            label={t("layout")}
            options={LAYOUTS.map((value) => ({ value, label: t(`layouts.${value}`) }))}
          />
        </div>
        {borrowed.length > 0 && (
          <Alert
            action={
              <Button size="sm" onClick={() => borrowed.forEach((part) => write(part, fallback(part)))}>
                {t(isOwn ? "copy_fallback" : "copy_default")}
              </Button>
            }
          >
            {t(isOwn ? "uses_fallback" : "uses_default")}
          </Alert>
        )}
        <TextField
          key={`subject.${locale}`}
          name={`subject.${locale}`}
          label={t("subject")}
          placeholder={fallback("subject")}
          lang={locale}
          dir={directionOf(locale)}
          autoComplete="off"
        />
        <FormField key={`body.${locale}`} name={`body.${locale}`} label={t("body")} hint={t("body_hint")}>
          {(control) => (
            <RichTextInput
              {...control}
              aria-label={t("body")}
              locale={locale}
              tokens={tokens.map(({ name, description }) => ({ label: description, text: `{${name}}` }))}
              placeholder={fallback("body")
                .replace(/<\/(p|h\d|li)>/g, " ")
                .replace(/<[^<>]*>/g, "")}
            />
          )}
        </FormField>
      </div>
      <TokenList tokens={tokens} onInsert={insert} />
    </div>
  );
}

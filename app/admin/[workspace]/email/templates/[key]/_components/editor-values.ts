import { z } from "zod";
import { localise, type LocalisedText } from "@/lib/core/localised";
import {
  bodyHtml,
  byLocale,
  type EmailTemplate,
  LAYOUTS,
  MAX_BODY_LENGTH,
  MAX_SUBJECT_LENGTH,
} from "@/lib/modules/mail/schema";

export const editorSchema = z.object({
  label: z.string().trim().min(1).max(200),
  layout: z.enum(LAYOUTS),
  subject: z.record(z.string(), z.string().max(MAX_SUBJECT_LENGTH)),
  body: z.record(z.string(), z.string().max(MAX_BODY_LENGTH)),
  version: z.number(),
});

export type EditorValues = z.input<typeof editorSchema>;

/** The workspace's languages, and any other that the template or its default is written in. */
export function editorLocales({ locales, defaults }: EmailTemplate, workspaceLocales: string[]): string[] {
  return [...new Set([...workspaceLocales, ...locales, ...Object.keys(defaults.body)])];
}

export function toEditorValues(template: EmailTemplate, locales: string[]): EditorValues {
  const { label, layout, version } = template;
  function spread(text: LocalisedText, convert = (each: string) => each): Record<string, string> {
    const texts = byLocale(text, locales[0] ?? "");
    return Object.fromEntries(locales.map((locale) => [locale, convert(texts[locale] ?? "")]));
  }
  return { label, layout, version, subject: spread(template.subject), body: spread(template.body, bodyHtml) };
}

/** What a reader of `locale` gets while its own field is empty. */
export function fallbackOf(
  template: EmailTemplate,
  values: EditorValues,
  part: "subject" | "body",
  locale: string,
  home: string,
): string {
  const defaults = template.defaults[part];
  const own = byLocale(values[part], home);
  return (
    defaults[locale] ??
    defaults[locale.split("-")[0] ?? ""] ??
    own[home] ??
    localise({ ...own, ...defaults }, home, "en")
  );
}

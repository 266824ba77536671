"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useId, useState } from "react";
import type { z } from "zod";
import {
  Form,
  FormField,
  FormFooter,
  MultiComboboxField,
  SwitchField,
  TextField,
  useAppForm,
} from "@/components/admin/form";
import { Page, PageHeader } from "@/components/admin/page";
import { navigationFor } from "@/components/admin/shell/shell-data";
import { useWorkspace } from "@/components/admin/workspace";
import { RichTextInput } from "@/components/rich-text/rich-text-input";
import { ButtonLink } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import { Segmented } from "@/components/ui/radio-group";
import type { Result } from "@/lib/core/errors";
import { languageName } from "@/lib/core/languages";
import { directionOf, localise } from "@/lib/core/localised";
import { type Article, articleChangeSchema, articleInputSchema } from "@/lib/modules/handbook/schema";
import { create, update } from "../actions";

// The version is among the values, so that it stays the one that was opened while there are unsaved changes.
const schema = articleInputSchema.extend({ version: articleChangeSchema.shape.version });
type Texts = Record<string, string>;

export function ArticleForm({ article, sections }: { article?: Article; sections: string[] }): ReactNode {
  const t = useTranslations("handbook.articles");
  const all = useTranslations();
  const [router, sectionsId] = [useRouter(), useId()];
  const { workspace, actor, href } = useWorkspace();
  const { title = {}, body = {}, section = "", screens = [], published = true, version } = article ?? {};
  // A translation stays editable after its language has left the workspace.
  const languages = [...new Set([...workspace.locales, ...Object.keys({ ...title, ...body })])];
  const [language, setLanguage] = useState(languages.find((locale) => title[locale]) ?? languages[0] ?? actor.locale);

  const save = (values: z.input<typeof schema>): Promise<Result<Article>> =>
    article ? update(workspace.slug, { ...values, id: article.id }) : create(workspace.slug, values);
  const form = useAppForm({
    schema,
    defaultValues: { title, body, section, screens, published, version },
    submit: save,
    overwrite: (values) => save({ ...values, version: undefined }),
    success: t("saved"),
    onSuccess: (saved) => router.push(href(saved.published ? saved.path : "/handbook/articles")),
  });

  const places = navigationFor(actor).map(({ path, label }) => ({ value: path, label: all(label) }));
  const known = [{ value: "/", label: all("admin.shell.home") }, ...places];
  const others = screens.filter((screen) => !known.some(({ value }) => value === screen));
  const breadcrumbs = [
    { label: all("handbook.label"), path: "/handbook" },
    { label: t("title"), path: "/handbook/articles" },
  ];
  const options = languages.map((value) => ({ value, label: languageName(value, actor.locale) }));

  return (
    <Page width="narrow">
      <PageHeader
        title={t(article ? "edit_title" : "new")}
        breadcrumbs={breadcrumbs}
        actions={
          languages.length > 1 && (
            <Segmented aria-label={t("language")} options={options} value={language} onValueChange={setLanguage} />
          )
        }
      />
      <Form form={form}>
        <FormField<Texts> name="title" label={t("fields.title")}>
          {({ value, onChange, ...control }) => (
            <Input
              {...control}
              lang={language}
              dir={directionOf(language)}
              autoComplete="off"
              placeholder={localise(value, ...workspace.locales)}
              value={value[language] ?? ""}
              onChange={(event) => onChange({ ...value, [language]: event.target.value })}
            />
          )}
        </FormField>
        <FormField<Texts>
          name="body"
          label={t("fields.body")}
          hint={t(languages.length > 1 ? "fields.body_languages" : "fields.body_hint")}
        >
          {({ value, onChange, ...control }) => (
            <RichTextInput
              {...control}
              shortcodes={false}
              locale={language}
              value={value[language]}
              onChange={(html) => onChange({ ...value, [language]: html })}
            />
          )}
        </FormField>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            name="section"
            label={t("fields.section")}
            hint={t("fields.section_hint")}
            list={sectionsId}
            optional
          />
          <MultiComboboxField
            name="screens"
            label={t("fields.screens")}
            hint={t("fields.screens_hint")}
            options={[...known, ...others.map((value) => ({ value, label: value }))]}
            optional
          />
        </div>
        <datalist id={sectionsId}>
          {sections.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <SwitchField name="published" label={t("fields.published")} hint={t("fields.published_hint")} />
        <FormFooter submitLabel={t("save")}>
          <ButtonLink href={href("/handbook/articles")}>{all("ui.cancel")}</ButtonLink>
        </FormFooter>
      </Form>
    </Page>
  );
}

"use client";

import { FlaskConical, Lock } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { Form, FormFooter, useAppForm } from "@/components/admin/form";
import { Page, PageHeader } from "@/components/admin/page";
import { useApi } from "@/components/admin/use-api";
import { useLanguageName } from "@/components/admin/use-language-name";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Button, ButtonLink } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Segmented } from "@/components/ui/radio-group";
import type { Collection } from "@/lib/modules/collections/schema";
import { mailPermissions } from "@/lib/modules/mail/manifest";
import { byLocale, type EmailTemplate, type Preview, type TokenInfo } from "@/lib/modules/mail/schema";
import { mailingPermissions } from "@/lib/modules/mailings/manifest";
import { TemplateBadge } from "../../../_components/badges";
import { EmailPreview } from "../../../_components/email-preview";
import { usePosted } from "../../../_components/use-posted";
import { useRemoveTemplate } from "../../../_components/use-remove-template";
import { saveTemplate, testTemplate } from "../../../actions";
import { editorLocales, editorSchema, type EditorValues, toEditorValues } from "./editor-values";
import { firstSource, PreviewSource } from "./preview-source";
import { WordingFields } from "./wording-fields";

interface TemplateEditorProps {
  template: EmailTemplate;
  collections: Collection[];
}

export function TemplateEditor({ template, collections }: TemplateEditorProps): ReactNode {
  const t = useTranslations("mail");
  const router = useRouter();
  const { workspace, can, href } = useWorkspace();
  const languageName = useLanguageName();
  const { key, label, status, audience } = template;
  const editable = status !== "locked" && can(mailPermissions.write);
  const removal = useRemoveTemplate()(template);
  const locales = editorLocales(template, workspace.locales);
  const [home = ""] = locales;
  const [locale, setLocale] = useState(home);
  const [source, setSource] = useState(() => firstSource(collections));

  const draftOf = ({ subject, body, layout }: EditorValues) => ({
    key,
    layout,
    subject: byLocale(subject, home),
    body: byLocale(body, home),
  });
  // A label that was not touched is left out, so that one given in several languages keeps them.
  const save = (values: EditorValues, version?: number) =>
    saveTemplate(workspace.slug, {
      ...draftOf(values),
      label: values.label === label ? undefined : values.label,
      version,
    });
  const form = useAppForm({
    schema: editorSchema,
    defaultValues: toEditorValues(template, locales),
    submit: (values) => save(values, values.version),
    overwrite: (values) => save(values),
    success: t("editor.saved"),
  });

  const input = { key, locale, ...source, ...(editable && draftOf(form.watch())) };
  const preview = usePosted<Preview>(`/email-templates/${encodeURIComponent(key)}/preview`, input);
  const { data: fields = [] } = useApi<TokenInfo[]>(source.collection ? "/email-tokens" : null, {
    query: { collection: source.collection },
  });
  const tokens = [...fields, ...template.tokens.filter(({ name }) => !fields.some((field) => field.name === name))];
  const unknown = preview.data?.unknown_tokens ?? [];

  const actions = editable && (
    <>
      {removal && (
        <Button onClick={() => removal.run(() => (status === "own" ? router.push(href("/email")) : form.reset()))}>
          {removal.label}
        </Button>
      )}
      <ActionButton
        icon={<FlaskConical />}
        action={testTemplate}
        input={input}
        success={({ to, reason }) => t(reason === "no_smtp" ? "test.waits" : "test.sent", { address: to ?? "" })}
      >
        {t("test.send")}
      </ActionButton>
      {audience === "records" && can(mailingPermissions.send) && (
        <ButtonLink href={href(`/email/mailings/new?template=${encodeURIComponent(key)}`)}>
          {t("templates.send")}
        </ButtonLink>
      )}
    </>
  );

  return (
    <Page>
      <PageHeader
        title={label}
        badge={<TemplateBadge status={status} />}
        description={status !== "own" && template.description}
        breadcrumbs={[{ label: t("label"), path: "/email" }]}
        actions={actions}
      />
      {status === "locked" && (
        <p className="flex items-center gap-2 text-muted">
          <Lock aria-hidden className="size-4 shrink-0" />
          {t("errors.locked")}
        </p>
      )}
      {template.warnings.length > 0 && (
        <Alert tone="warning" title={t("editor.warnings")}>
          {template.warnings.slice(0, 5).map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Alert>
      )}
      {locales.length > 1 && (
        <div className="flex overflow-x-auto">
          <Segmented
            aria-label={t("editor.language")}
            value={locale}
            onValueChange={setLocale}
            options={locales.map((value) => ({ value, label: languageName(value) }))}
          />
        </div>
      )}
      <div className={cn("grid items-start gap-6 *:min-w-0", editable ? "xl:grid-cols-[7fr_5fr]" : "max-w-3xl")}>
        {editable && (
          <Form form={form}>
            <WordingFields
              form={form}
              template={template}
              tokens={tokens}
              locale={locale}
              locales={locales}
              onLocale={setLocale}
            />
            <FormFooter />
          </Form>
        )}
        <section aria-label={t("preview.title")} className="flex flex-col gap-3">
          {collections.length > 0 && <PreviewSource collections={collections} value={source} onChange={setSource} />}
          {preview.failure && <Alert tone="danger">{preview.failure.message}</Alert>}
          {(preview.data || !preview.failure) && <EmailPreview email={preview.data} stale={preview.stale} />}
          {unknown.length > 0 && (
            <Alert tone="warning">
              {t("editor.unfilled", {
                tokens: unknown
                  .slice(0, 10)
                  .map((name) => `{${name}}`)
                  .join(" "),
              })}
            </Alert>
          )}
        </section>
      </div>
    </Page>
  );
}

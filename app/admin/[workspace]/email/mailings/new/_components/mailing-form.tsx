"use client";

import { Database } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import type { z } from "zod";
import { api } from "@/components/admin/api";
import { Form, FormField, SelectField, SubmitButton, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import { confirm } from "@/components/ui/confirm";
import { EmptyState } from "@/components/ui/empty-state";
import { Select } from "@/components/ui/select";
import { LANGUAGES } from "@/lib/core/languages";
import type { Selection } from "@/lib/core/paging";
import { selectionIn } from "@/lib/modules/cards/schema";
import type { Collection } from "@/lib/modules/collections/schema";
import type { MailStatus, TemplateSummary } from "@/lib/modules/mail/schema";
import { type Mailing, mailingInputSchema, type Preflight } from "@/lib/modules/mailings/schema";
import { EmailPreview } from "../../../_components/email-preview";
import { usePosted } from "../../../_components/use-posted";
import { ChoiceFields, guessFields } from "./choice-fields";
import { Reach } from "./reach";

const schema = mailingInputSchema.omit({ selection: true, record_ids: true });

interface MailingFormProps {
  collections: Collection[];
  templates: TemplateSummary[];
  status: MailStatus;
  asked: { collection?: string; template?: string };
}

export function MailingForm({ collections, templates, status, asked }: MailingFormProps): ReactNode {
  const t = useTranslations("mailings.form");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  const localise = useLocalise();
  const [position, setPosition] = useState(0);
  // Undefined means every record, so a selection that cannot be read is null.
  const [selection, setSelection] = useState<Selection | null>();
  const [addressRead, setAddressRead] = useState(false);
  useEffect(() => {
    setSelection(selectionIn(location) ?? (location.hash.length > 1 ? null : undefined));
    setAddressRead(true);
  }, []);

  const first =
    collections.find(({ key }) => key === asked.collection) ??
    collections.find((each) => guessFields(each).address_field) ??
    collections[0];
  const form = useAppForm<z.input<typeof schema>, Mailing>({
    schema,
    defaultValues: {
      collection: first?.key ?? "",
      template: asked.template ?? templates[0]?.key ?? "",
      ...(first && guessFields(first)),
      locale: workspace.locales[0],
      card_template: null,
      campaign: null,
      reply_to: null,
    },
    // Not a server action, whose limit is below a selection of 50,000.
    submit: (values) => api<Mailing>(workspace.slug, "POST", "/mailings", { ...values, selection }),
    onSuccess: ({ id }) => router.push(href(`/email/mailings/${id}`)),
  });

  const { reply_to: _unchecked, ...choices } = form.watch();
  const collection = collections.find(({ key }) => key === choices.collection);
  const canAsk = addressRead && collection && selection !== null;
  const { data, failure, stale } = usePosted<Preflight>(
    "/mailings/preflight",
    canAsk ? { ...choices, selection, position } : null,
  );
  if (!collection)
    return <EmptyState icon={<Database />} title={t("no_collections")} description={t("no_collections_body")} />;
  if (selection === null) return <Alert tone="danger">{t("bad_selection")}</Alert>;

  function chooseCollection(key: string): void {
    const chosen = collections.find((each) => each.key === key);
    form.reset(
      { ...form.getValues(), collection: key, card_template: null, ...(chosen && guessFields(chosen)) },
      { keepDefaultValues: true },
    );
  }

  const count = failure ? 0 : (data?.ready ?? 0);
  const template = templates.find(({ key }) => key === choices.template);
  async function send(): Promise<void> {
    const words = {
      title: t("confirm_title", { count, label: template?.label ?? "" }),
      body: t("confirm_body"),
      confirmLabel: t("confirm"),
    };
    if ((await form.trigger()) && (await confirm(words))) await form.save();
  }

  return (
    <div className="grid items-start gap-6 *:min-w-0 lg:grid-cols-2">
      <Card className="p-4">
        {/* Enter in a field must not send hundreds of emails, so every way of submitting asks first. */}
        <Form
          form={form}
          guard={false}
          onSubmitCapture={(event) => {
            event.preventDefault();
            event.stopPropagation();
            if (count && !stale) void send();
          }}
        >
          <SelectField
            name="template"
            label={t("template")}
            options={templates.map(({ key, label }) => ({ value: key, label }))}
          />
          <FormField name="collection" label={t("collection")} hint={t(selection ? "selected" : "everyone")}>
            {({ onChange: _onChange, ...control }) => (
              <Select
                {...control}
                disabled={Boolean(selection)}
                onValueChange={chooseCollection}
                options={collections.map(({ key, name }) => ({ value: key, label: localise(name) }))}
              />
            )}
          </FormField>
          <ChoiceFields
            collection={collection}
            locales={[
              ...new Set([
                ...workspace.locales,
                ...(template?.locales ?? []),
                ...(template?.status === "own" ? [] : LANGUAGES),
              ]),
            ]}
          />
          <div className="flex justify-end">
            <SubmitButton disabledReason={stale ? t("checking") : (failure?.message ?? (!count && t("nobody")))}>
              {t("submit", { count })}
            </SubmitButton>
          </div>
        </Form>
      </Card>
      <section aria-label={t("check")} className="flex flex-col gap-3">
        {failure ? (
          <Alert tone="warning">{failure.message}</Alert>
        ) : data ? (
          <Reach preflight={data} limit={status.rate_limit} stale={stale} onPosition={setPosition} />
        ) : (
          <EmailPreview />
        )}
      </section>
    </div>
  );
}

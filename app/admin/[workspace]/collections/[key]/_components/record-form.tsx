"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { z } from "zod";
import { Form, FormFooter, useAppForm } from "@/components/admin/form";
import { Page, PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { FieldInputs } from "@/components/fields/field-inputs";
import { changedValues, formValues } from "@/components/fields/form-values";
import { collectionPath } from "@/components/fields/paths";
import { useLocalise } from "@/components/fields/use-formatting";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { type Collection, type CollectionRecord, isSynced, valuesSchema } from "@/lib/modules/collections/schema";
import { Conversion } from "../../_components/conversion";
import { createRecord, updateRecord } from "../../actions";
import { SyncedValues } from "./synced-values";

const schema = z.object({ values: valuesSchema });

interface RecordFormProps {
  collection: Collection;
  /** Absent for a new one. */
  record?: CollectionRecord;
}

function Fields({ collection, onAnother, ...props }: RecordFormProps & { onAnother(): void }): ReactNode {
  const t = useTranslations("records.form");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  const allSynced = useTranslations("collections.synced")("all");
  const { key } = collection;
  const fields = collection.fields.filter((field) => !isSynced(collection, field));
  // The version that was opened: a refresh of the page must not hide someone else's save.
  const [record] = useState(props.record);
  const initial = formValues(fields, record);
  const another = useRef(false);

  function save({ values }: z.infer<typeof schema>, version?: number): ReturnType<typeof createRecord> {
    const changed = changedValues(initial, values);
    return record
      ? updateRecord(workspace.slug, { key, id: record.id, values: changed, version })
      : createRecord(workspace.slug, { key, values: changed });
  }

  const form = useAppForm({
    schema,
    defaultValues: { values: initial },
    submit: (values) => save(values, record?.version),
    // Only the fields changed here are sent, so the other person's changes to the rest stay.
    overwrite: (values) => save(values),
    success: ({ title }) => (record ? t("saved") : t("created", { title })),
    onSuccess: ({ id }) => (another.current ? onAnother() : router.push(href(collectionPath(key, id)))),
  });

  async function saveAndStartAnother(): Promise<void> {
    another.current = true;
    await form.save();
    another.current = false;
  }

  return (
    <Form form={form}>
      <Card hidden={!fields.length}>
        <CardBody className="sm:p-5">
          <FieldInputs
            name="values"
            fields={fields}
            shown={record}
            owner={record && { collection: key, id: record.id }}
          />
        </CardBody>
      </Card>
      <SyncedValues collection={collection} record={record} />
      <FormFooter submitLabel={t(record ? "save" : "create")} disabledReason={!fields.length && allSynced}>
        <ButtonLink variant="ghost" href={href(record ? collectionPath(key, record.id) : collectionPath(key))}>
          {t("cancel")}
        </ButtonLink>
        {!record && fields.length > 0 && <Button onClick={saveAndStartAnother}>{t("create_another")}</Button>}
      </FormFooter>
    </Form>
  );
}

function focusFirstInput(form: HTMLElement | null): void {
  form?.querySelector<HTMLElement>("input:enabled:not([type=file]), textarea")?.focus();
}

export function RecordForm({ collection, record }: RecordFormProps): ReactNode {
  const t = useTranslations();
  const localise = useLocalise();
  const [added, setAdded] = useState(0);
  const breadcrumbs = [
    { label: t("collections.label"), path: "/collections" },
    { label: localise(collection.name), path: collectionPath(collection.key) },
  ];
  return (
    <Page width="narrow">
      <PageHeader
        title={record ? t("records.form.edit", { title: record.title }) : t("records.form.new")}
        breadcrumbs={breadcrumbs}
      />
      <Conversion collection={collection} />
      <div key={added} ref={record ? undefined : focusFirstInput}>
        <Fields collection={collection} record={record} onAnother={() => setAdded(added + 1)} />
      </div>
    </Page>
  );
}

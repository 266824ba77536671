"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { FormEvent, ReactNode } from "react";
import type { z } from "zod";
import { Form, FormFooter, SwitchField, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Card, CardBody } from "@/components/ui/card";
import { fold } from "@/components/ui/fold";
import { shortcodePermissions } from "@/lib/modules/shortcodes/manifest";
import type { Shortcode } from "@/lib/modules/shortcodes/schema";
import { createShortcode, updateShortcode } from "../actions";
import { AttributeRows } from "./attribute-rows";
import { LivePreview } from "./live-preview";
import { SourceFields } from "./source-fields";
import { TemplateField } from "./template-field";
import { formSchema, type Values } from "./values";

const BLANK: Values = {
  tag: "",
  label: "",
  attributes: [],
  template: "<div>{{content}}</div>",
  source: null,
  active: true,
};

function tagFrom(label: string): string {
  return (fold(label).match(/[a-z\d]+/g) ?? [])
    .join("-")
    .replace(/^[\d-]+/, "")
    .slice(0, 64);
}

export function ShortcodeForm({ saved, start = BLANK }: { saved?: Shortcode; start?: Values }): ReactNode {
  const t = useTranslations("shortcodes");
  const router = useRouter();
  const { workspace, href, can } = useWorkspace();
  const editable = can(shortcodePermissions.write);
  const { tag, label, attributes, template, source, active } = start;

  const save = (values: z.input<typeof formSchema>) =>
    saved ? updateShortcode(workspace.slug, { ...values, id: saved.id }) : createShortcode(workspace.slug, values);
  const form = useAppForm({
    schema: formSchema,
    defaultValues: { tag, label, attributes, template, source, active, version: saved?.version },
    submit: save,
    overwrite: saved && ((values) => save({ ...values, version: undefined })),
    success: t(saved ? "saved" : "created"),
    onSuccess: ({ id }) => saved ?? router.replace(href(`/shortcodes/${id}`)),
  });

  // A new tag follows its name until someone types one.
  function suggestTag({ currentTarget }: FormEvent<HTMLInputElement>): void {
    const before = form.getValues();
    if (!saved && (!before.tag || before.tag === tagFrom(before.label)))
      form.setValue("tag", tagFrom(currentTarget.value));
  }
  const renamed = saved && form.watch("tag") !== saved.tag;

  return (
    <Form form={form}>
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <fieldset disabled={!editable} className="flex min-w-0 flex-col gap-4">
          <Card>
            <CardBody className="grid gap-4 sm:grid-cols-2">
              <TextField
                name="label"
                label={t("form.label")}
                hint={t("form.label_hint")}
                autoFocus={!saved}
                onInput={suggestTag}
              />
              <TextField
                name="tag"
                label={t("form.tag")}
                hint={renamed ? t("form.tag_renamed", { tag: saved.tag }) : t("form.tag_hint")}
                dir="ltr"
                autoCapitalize="none"
                spellCheck={false}
              />
              <SwitchField
                name="active"
                label={t("form.active")}
                hint={t("form.active_hint")}
                className="col-span-full"
              />
            </CardBody>
          </Card>
          <AttributeRows />
          <SourceFields />
          <TemplateField />
        </fieldset>
        <div className="flex min-w-0 flex-col gap-4 lg:sticky lg:top-16">
          <LivePreview />
          {editable && <FormFooter submitLabel={saved ? undefined : t("create")} />}
        </div>
      </div>
    </Form>
  );
}

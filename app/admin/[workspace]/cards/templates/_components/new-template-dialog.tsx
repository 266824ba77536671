"use client";

import * as Radio from "@radix-ui/react-radio-group";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, Suspense, useEffect } from "react";
import { z } from "zod";
import { api } from "@/components/admin/api";
import { FormDialog, FormField, SelectField, TextField, useAppForm } from "@/components/admin/form";
import { WithCatalogue } from "@/components/admin/language/with-catalogue";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import {
  CARD_STARTERS,
  guessFieldRoles,
  type LayoutInput,
  type SourceField,
  type SourceInfo,
  type StarterName,
} from "@/lib/modules/cards/schema";

import { createTemplate } from "../actions";
import { sourceOf, sourceOptions } from "./source-choice";
import { StarterPreview } from "./starter-preview";

const STARTER_NAMES = Object.keys(CARD_STARTERS) as StarterName[];
const schema = z.object({
  name: z.string().trim().max(200),
  source: z.string().min(1),
  starter: z.enum(STARTER_NAMES),
});

interface Props {
  sources: SourceInfo[];
  initialSource: string;
  onClose(): void;
}

function StarterDialog({ sources, initialSource, onClose }: Props): ReactNode {
  const t = useTranslations("editor");
  const router = useRouter();
  const { workspace, href } = useWorkspace();

  function designOf(starter: StarterName, source: string, fields: SourceField[]): LayoutInput {
    return { ...sourceOf(source), ...CARD_STARTERS[starter](guessFieldRoles(fields), workspace.locales[0]) };
  }

  const form = useAppForm({
    schema,
    defaultValues: { name: "", source: initialSource, starter: "staff" },
    async submit({ name, source, starter }) {
      const fields = await api<SourceField[]>(workspace.slug, "GET", "/card-sources/fields", sourceOf(source));
      if (!fields.ok) return fields;
      return createTemplate(workspace.slug, {
        name: name.trim() || t(`starters.${starter}`),
        ...designOf(starter, source, fields.data),
      });
    },
    onSuccess: ({ id }) => router.push(href(`/cards/templates/${id}`)),
  });
  const [source, starter] = form.watch(["source", "starter"]);
  const { data: fields } = useApi<SourceField[]>("/card-sources/fields", { query: sourceOf(source) });

  // The starters print a serial and a check link, which a source such as redeem codes does not have.
  const blankOnly = Boolean(fields) && !fields?.some(({ key }) => key === "card.url");
  const { setValue } = form;
  useEffect(() => void (blankOnly && setValue("starter", "blank")), [blankOnly, setValue]);

  return (
    <FormDialog form={form} open onOpenChange={onClose} title={t("list.new")} submitLabel={t("new.create")} width="xl">
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField name="name" label={t("list.name")} placeholder={t(`starters.${starter}`)} optional />
        <SelectField name="source" label={t("list.source")} options={sourceOptions(sources)} />
      </div>
      <FormField name="starter" label={t("new.starter")}>
        {({ value, onChange, ...control }) => (
          <Radio.Root
            value={value as string}
            onValueChange={onChange}
            aria-labelledby={control["aria-labelledby"]}
            className="grid grid-cols-2 gap-3 sm:grid-cols-3"
          >
            {STARTER_NAMES.filter((name) => !blankOnly || name === "blank").map((name) => (
              <Radio.Item
                key={name}
                value={name}
                className="overflow-hidden rounded-lg border border-border-strong font-medium transition-colors hover:border-outline aria-checked:border-focus aria-checked:ring-1 aria-checked:ring-focus"
              >
                <span className="flex h-40 items-center justify-center bg-subtle p-3">
                  <StarterPreview input={fields ? designOf(name, source, fields) : null} />
                </span>
                <span className="block p-2">{t(`starters.${name}`)}</span>
              </Radio.Item>
            ))}
          </Radio.Root>
        )}
      </FormField>
    </FormDialog>
  );
}

/** Starters are worded in the workspace's language, which may not be the reader's. */
export function NewTemplateDialog(props: Props): ReactNode {
  return (
    <Suspense>
      <WithCatalogue locale={useWorkspace().workspace.locales[0]}>
        <StarterDialog {...props} />
      </WithCatalogue>
    </Suspense>
  );
}

"use client";

import { Printer } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { api } from "@/components/admin/api";
import { Form, SubmitButton, useAppForm } from "@/components/admin/form";
import { useStored } from "@/components/admin/use-stored";
import { useWorkspace } from "@/components/admin/workspace";
import type { Selection } from "@/lib/core/paging";
import { type CardBatch, sheetSchema, type TemplateSummary } from "@/lib/modules/cards/schema";
import { batchFormSchema, printerSchema, toInput, toScope, withoutBlanks } from "./batch-form";
import { OutputFields } from "./output-fields";
import { PreflightPanel } from "./preflight-panel";
import { type Holder, PreviewPanel } from "./preview-panel";
import { ScopeFields } from "./scope-fields";
import { SheetFields } from "./sheet-fields";
import { usePreflight } from "./use-preflight";

interface NewBatchFormProps {
  templates: TemplateSummary[];
  first: TemplateSummary;
  selection?: Selection;
}

export function NewBatchForm({ templates, first, selection }: NewBatchFormProps): ReactNode {
  const t = useTranslations("batches");
  const { workspace, href } = useWorkspace();
  const router = useRouter();
  const [printer, store] = useStored(`${workspace.slug}.card-printer`, printerSchema);

  const form = useAppForm({
    schema: batchFormSchema,
    defaultValues: {
      template: first.id,
      who: selection ? "selected" : "all",
      only_changed: false,
      ...printer,
      sheet: sheetSchema.parse(printer.sheet),
    },
    submit: (values) => api<CardBatch>(workspace.slug, "POST", "/card-batches", toInput(values, selection)),
    onSuccess({ id }, values) {
      store(printerSchema.parse(withoutBlanks(values)));
      router.push(href(`/cards/batches/${id}`));
    },
  });
  const values = withoutBlanks(form.watch());
  const template = templates.find(({ id }) => id === values.template) ?? first;
  const scope = toScope(values, selection);
  const preflight = usePreflight(scope);
  const { report } = preflight;
  const [picked, setPicked] = useState<{ holder: Holder; scope: string }>();
  const holder = picked?.scope === JSON.stringify(scope) ? picked.holder : report?.samples[0];
  const show = (next: Holder): void => setPicked({ holder: next, scope: JSON.stringify(scope) });
  const count = report?.next_offset === null ? report.ready_count : undefined;

  return (
    <Form form={form} guard={false}>
      <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,26rem)_minmax(0,1fr)]">
        <div className="flex min-w-0 flex-col gap-5">
          <ScopeFields {...{ templates, template, selection }} />
          <OutputFields template={template} />
          {values.outputs?.includes("sheets") && <SheetFields template={template} count={count ?? 0} />}
        </div>
        <div className="flex min-w-0 flex-col gap-5 lg:sticky lg:top-16">
          <PreviewPanel
            {...{ template, holder }}
            samples={report?.samples ?? []}
            waiting={!report && !preflight.error}
            validUntil={values.valid_until}
            onShow={show}
          />
          <PreflightPanel {...preflight} onShow={show}>
            <SubmitButton icon={<Printer />} disabledReason={preflight.error ?? (count === 0 && t("preflight.none"))}>
              {t("form.submit", { count: count ?? 0 })}
            </SubmitButton>
          </PreflightPanel>
        </div>
      </div>
    </Form>
  );
}

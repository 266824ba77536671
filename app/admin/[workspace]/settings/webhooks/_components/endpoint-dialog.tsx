"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckboxGroupField, FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import type { Result } from "@/lib/core/errors";
import { type Endpoint, endpointInputSchema, EVENT_TYPES, type EventType } from "@/lib/modules/webhooks/schema";
import { createEndpoint, updateEndpoint } from "../actions";

interface EndpointDialogProps {
  endpoint?: Endpoint;
  onClose(): void;
  onCreated?(made: { id: string; secret: string }): void;
}

export function EndpointDialog({ endpoint, onClose, onCreated }: EndpointDialogProps): ReactNode {
  const t = useTranslations("webhooks");
  const { workspace } = useWorkspace();
  const { url = "", description = "", events = ["code.redeemed"] } = endpoint ?? {};
  const form = useAppForm({
    schema: endpointInputSchema,
    defaultValues: { url, description, events: events as EventType[] },
    submit: (values): Promise<Result<Endpoint & { secret?: string }>> =>
      endpoint
        ? updateEndpoint(workspace.slug, { ...values, id: endpoint.id })
        : createEndpoint(workspace.slug, values),
    onSuccess: ({ id, secret }) => secret && onCreated?.({ id, secret }),
  });
  const options = EVENT_TYPES.map((value) => ({ value, label: t(`events.${value}`), hint: value }));
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      width="lg"
      title={t(endpoint ? "edit" : "new")}
      submitLabel={endpoint ? undefined : t("new")}
    >
      <TextField name="url" type="url" dir="ltr" label={t("url")} hint={t("url_hint")} />
      <TextField name="description" label={t("note")} optional />
      <CheckboxGroupField
        name="events"
        label={t("send")}
        options={options}
        className="sm:[&>[role=group]]:grid-cols-2"
      />
    </FormDialog>
  );
}

"use client";

import { Pencil, Plus, RefreshCw, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { z } from "zod";
import { RelativeTime } from "@/components/admin/date-time";
import { FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { Section } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { MenuItem } from "@/components/ui/menu";
import { Skeleton } from "@/components/ui/skeleton";
import { REFRESH_MINUTES, type Subscription, subscriptionInputSchema } from "@/lib/modules/calendar/schema";
import { ColorField } from "../../_components/color-field";
import { NumberSelect } from "../../_components/number-select";
import { createSubscription, deleteSubscription, refreshSubscription, updateSubscription } from "../../actions";
import { Problems } from "./import-card";
import { RowList, SourceRow } from "./source-row";

const TONES = { pending: "info", completed: "success", failed: "danger" } as const;

function SubscriptionDialog(props: { calendarId: string; subscription?: Subscription; onClose(): void }): ReactNode {
  const t = useTranslations("calendar.subscriptions");
  const colorLabel = useTranslations("calendar.event")("color");
  const { calendarId, subscription, onClose } = props;
  const { slug } = useWorkspace().workspace;
  const form = useAppForm({
    schema: subscriptionInputSchema.extend({ url: subscription ? z.string() : subscriptionInputSchema.shape.url }),
    defaultValues: {
      url: "",
      name: subscription?.name ?? "",
      color: subscription?.color ?? null,
      refresh_minutes: REFRESH_MINUTES.find((each) => each === subscription?.refresh_minutes) ?? 60,
    },
    submit: (values) =>
      subscription
        ? updateSubscription(slug, { ...values, id: subscription.id, url: values.url || undefined })
        : createSubscription(slug, { ...values, calendar_id: calendarId }),
  });
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      title={t(subscription ? "edit" : "new")}
      submitLabel={subscription ? undefined : t("new")}
    >
      <TextField
        name="url"
        dir="ltr"
        label={t("url")}
        hint={subscription ? t("url_kept", { host: subscription.host }) : t("url_hint")}
      />
      <TextField name="name" label={t("name")} optional />
      <NumberSelect
        name="refresh_minutes"
        label={t("every")}
        values={REFRESH_MINUTES}
        words={(minutes) => t("minutes", { minutes })}
      />
      <ColorField name="color" label={colorLabel} />
    </FormDialog>
  );
}

function SubscriptionRow({ subscription, onEdit }: { subscription: Subscription; onEdit(): void }): ReactNode {
  const t = useTranslations("calendar");
  const {
    id,
    name,
    color,
    status,
    error,
    errors,
    event_count: count,
    refreshed_at,
    refresh_minutes: minutes,
  } = subscription;
  const refresh = useAction(refreshSubscription);
  const remove = useAction(deleteSubscription, {
    confirm: {
      title: t("subscriptions.delete_title", { name }),
      body: t("subscriptions.delete_body", { count }),
      confirmLabel: t("subscriptions.delete"),
      tone: "danger",
    },
  });
  const summary = (
    <>
      {t("list.event_count", { count })} · {t("subscriptions.minutes", { minutes })}
      {refreshed_at && (
        <>
          {" "}
          · {t("subscriptions.refreshed")} <RelativeTime value={refreshed_at} />
        </>
      )}
    </>
  );
  const actions = (
    <>
      <MenuItem icon={<RefreshCw />} onSelect={() => void refresh.run({ id })}>
        {t("subscriptions.refresh")}
      </MenuItem>
      <MenuItem icon={<Pencil />} onSelect={onEdit}>
        {t("subscriptions.edit")}
      </MenuItem>
      <MenuItem icon={<Trash2 />} tone="danger" onSelect={() => void remove.run({ id })}>
        {t("subscriptions.delete")}
      </MenuItem>
    </>
  );
  return (
    <SourceRow
      badge={
        <Badge dot tone={TONES[status]}>
          {t(`subscriptions.status.${status}`)}
        </Badge>
      }
      {...{ name, color, summary, actions }}
    >
      {status === "failed" && <Alert tone="danger">{error}</Alert>}
      <Problems title={t("import.rejected", { count: errors.length })} problems={errors} />
    </SourceRow>
  );
}

export function SubscriptionList({ calendarId }: { calendarId: string }): ReactNode {
  const t = useTranslations("calendar.subscriptions");
  const [open, setOpen] = useState<{ subscription?: Subscription } | null>(null);
  const { data, error } = useApi<Subscription[]>(`/calendars/${calendarId}/subscriptions`, {
    poll: (all) => (all?.some(({ status }) => status === "pending") ? 1000 : 0),
  });
  return (
    <Section
      title={t("title")}
      description={t("description")}
      actions={
        <Button icon={<Plus />} onClick={() => setOpen({})}>
          {t("new")}
        </Button>
      }
    >
      {data ? (
        <RowList empty={t("none")}>
          {data.map((each) => (
            <SubscriptionRow key={each.id} subscription={each} onEdit={() => setOpen({ subscription: each })} />
          ))}
        </RowList>
      ) : error ? (
        <Alert tone="danger">{error.message}</Alert>
      ) : (
        <Skeleton className="h-row" />
      )}
      {open && <SubscriptionDialog calendarId={calendarId} onClose={() => setOpen(null)} {...open} />}
    </Section>
  );
}

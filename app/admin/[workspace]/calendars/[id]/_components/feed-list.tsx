"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { RelativeTime } from "@/components/admin/date-time";
import { FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { Section } from "@/components/admin/page";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Skeleton } from "@/components/ui/skeleton";
import { type Feed, feedInputSchema } from "@/lib/modules/calendar/schema";
import { ShownOnce } from "../../../settings/_components/shown-once";
import { createFeed, revokeFeed } from "../../actions";
import { RowList } from "./source-row";

export function FeedList({ calendarId }: { calendarId: string }): ReactNode {
  const t = useTranslations("calendar.feeds");
  const { workspace } = useWorkspace();
  const { data } = useApi<Feed[]>(`/calendars/${calendarId}/feeds`);
  const [made, setMade] = useState<string | null>(null);
  const form = useAppForm({
    schema: feedInputSchema,
    defaultValues: { name: "" },
    submit: (values) => createFeed(workspace.slug, { ...values, calendar_id: calendarId }),
    onSuccess: ({ url }) => setMade(url),
  });
  const add = (
    <FormDialog
      form={form}
      trigger={<Button icon={<Plus />}>{t("new")}</Button>}
      title={t("new")}
      submitLabel={t("create")}
    >
      <TextField name="name" label={t("name")} />
    </FormDialog>
  );
  return (
    <Section title={t("title")} description={t("description")} actions={add}>
      {data ? (
        <RowList empty={t("none")}>
          {data.map(({ id, name, last_used_at }) => (
            <li key={id} className="flex items-center gap-3 px-4 py-3">
              <div className="min-w-0 flex-1">
                <p dir="auto" className="truncate font-medium">
                  {name}
                </p>
                <p className="text-muted">
                  {last_used_at ? (
                    <>
                      {t("used")} <RelativeTime value={last_used_at} />
                    </>
                  ) : (
                    t("unused")
                  )}
                </p>
              </div>
              <ActionButton
                size="sm"
                action={revokeFeed}
                input={{ id }}
                confirm={{
                  title: t("revoke_title", { name }),
                  body: t("revoke_body"),
                  confirmLabel: t("revoke"),
                  tone: "danger",
                }}
              >
                {t("revoke")}
              </ActionButton>
            </li>
          ))}
        </RowList>
      ) : (
        <Skeleton className="h-row" />
      )}
      {made && <ShownOnce title={t("made")} description={t("made_body")} secret={made} onClose={() => setMade(null)} />}
    </Section>
  );
}

"use client";

import { RotateCw } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { DateTime } from "@/components/admin/date-time";
import { Page, PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useWork } from "@/components/admin/use-work";
import { WorkProgress } from "@/components/admin/work-progress";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import { mailPermissions } from "@/lib/modules/mail/manifest";
import type { Mailing } from "@/lib/modules/mailings/schema";
import { MessageList } from "../../_components/message-list";
import { cancelMailing, retryMailing } from "../../actions";

export function MailingProgress({ initial }: { initial: Mailing }): ReactNode {
  const t = useTranslations("mailings");
  const { can } = useWorkspace();
  const mailing = useWork(`/mailings/${initial.id}`, initial);
  const {
    id,
    status,
    pending_count: pending,
    sent_count: sent,
    failed_count: failed,
    skipped_count: skipped,
  } = mailing;
  const cancel = useAction(cancelMailing, {
    confirm: {
      title: t("progress.cancel_title", { count: pending }),
      body: t("progress.cancel_body"),
      confirmLabel: t("progress.stop"),
      tone: "danger",
    },
  });
  const retry = status !== "cancelled" && failed + skipped > 0 && (
    <ActionButton icon={<RotateCw />} action={retryMailing} input={{ id }} success={t("progress.retried")}>
      {t("progress.retry")}
    </ActionButton>
  );
  return (
    <Page>
      <PageHeader
        title={mailing.label}
        breadcrumbs={[{ label: t("label"), path: "/email/mailings" }]}
        description={t.rich("progress.started", {
          name: mailing.created_by,
          when: () => <DateTime value={mailing.created_at} />,
        })}
        actions={retry}
      />
      <Card className="p-4">
        <WorkProgress
          status={status}
          label={t("progress.counts", { sent, skipped })}
          done={sent + failed}
          total={mailing.total_count - skipped}
          failed={failed}
          onCancel={() => cancel.run({ id })}
        />
      </Card>
      {mailing.waiting_for && (
        <Alert tone="warning" title={mailing.waiting_for}>
          {mailing.resumes_at &&
            t.rich("progress.resumes", { when: () => <DateTime value={mailing.resumes_at ?? ""} /> })}
        </Alert>
      )}
      {can(mailPermissions.outbox) && <MessageList mailing={id} />}
    </Page>
  );
}

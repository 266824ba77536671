"use client";

import { IdCard } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { Page, PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useWork } from "@/components/admin/use-work";
import { WorkProgress } from "@/components/admin/work-progress";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { isFinished } from "@/lib/core/schemas";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import type { CardBatch } from "@/lib/modules/cards/schema";
import { cancelBatch } from "../../actions";
import { BatchDownloads } from "./batch-downloads";
import { BatchFailures } from "./batch-failures";
import { RetryButton } from "./retry-button";

export function BatchScreen({ initial }: { initial: CardBatch }): ReactNode {
  const t = useTranslations("batches");
  const { can, href } = useWorkspace();
  const batch = useWork(`/card-batches/${initial.id}`, initial);
  const { id, status, total_count: total, failed_count: failed } = batch;
  const done = batch.completed_count + failed;
  const cancel = useAction(cancelBatch, {
    confirm: {
      title: t("detail.cancel_title"),
      body: t("detail.cancel_body", { count: total }),
      confirmLabel: t("detail.cancel_confirm"),
      tone: "danger",
    },
  });

  const actions = status === "completed" && (
    <>
      {batch.issues_cards && (
        <ButtonLink icon={<IdCard />} href={href(`/cards/issued?filter.batch=${id}`)}>
          {t("detail.issued")}
        </ButtonLink>
      )}
      <RetryButton batch={batch} all label={t("detail.print_again")} />
    </>
  );
  const retry = <RetryButton batch={batch} label={t("detail.retry")} />;
  return (
    <Page width="narrow">
      <PageHeader
        title={batch.name}
        breadcrumbs={[{ label: t("title"), path: "/cards/batches" }]}
        description={
          <>
            {t("detail.started", { name: batch.created_by })} · <DateTime value={batch.created_at} />
          </>
        }
        actions={actions}
      />
      <Card>
        <CardBody>
          <WorkProgress
            {...{ status, done, total, failed }}
            label={done === total && !isFinished(status) ? t("detail.assembling") : t("card_count", { count: total })}
            onCancel={can(cardPermissions.print) ? () => cancel.run({ id }) : undefined}
          />
        </CardBody>
      </Card>
      {status === "failed" && (
        <Alert tone="danger" action={retry}>
          {batch.error}
        </Alert>
      )}
      {status === "cancelled" && (
        <Alert tone="neutral" action={retry}>
          {t("detail.cancelled")}
        </Alert>
      )}
      {status === "completed" && <BatchDownloads batch={batch} />}
      {failed > 0 && <BatchFailures batch={batch} />}
    </Page>
  );
}

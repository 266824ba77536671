"use client";

import { ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { Page, PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useApi } from "@/components/admin/use-api";
import { WorkProgress } from "@/components/admin/work-progress";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { isFinished } from "@/lib/core/schemas";
import { importPermissions } from "@/lib/modules/imports/manifest";
import type { ImportReport } from "@/lib/modules/imports/schema";
import { ImportStatus, isBusy } from "../../_components/import-status";
import { Notes } from "../../_components/notes";
import { OutcomeCounts } from "../../_components/outcome-counts";
import { cancel } from "../../actions";
import { IssueTabs } from "./issue-tabs";
import { RejectedRows } from "./rejected-rows";
import { UndoButton } from "./undo-button";

const POLL_MS = 700;

function Verdict({ report }: { report: ImportReport }): ReactNode {
  const t = useTranslations("imports.report");
  const { status, undo, error, total, rejected, photos, created, updated, unchanged } = report;
  const done = created + updated + unchanged + rejected;
  if (undo?.status === "failed") return <Alert tone="danger" title={t("undo_failed")} />;
  if (undo) {
    const { trashed, restored, kept } = undo;
    return (
      <Alert title={t(isFinished(undo.status) ? "undone" : "undoing")}>
        {t("undo_counts", { trashed, restored, kept })} {report.removal && t(`removal.${report.removal}`)}
      </Alert>
    );
  }
  if (status === "completed") {
    return total > rejected && <Alert tone="success" title={t("completed", { rows: total - rejected, photos })} />;
  }
  return (
    <Alert tone={error ? "danger" : "info"} title={error ?? t("cancelled")}>
      {t("stopped", { done, total })}
    </Alert>
  );
}

export function ImportReportScreen({ initial }: { initial: ImportReport }): ReactNode {
  const t = useTranslations("imports");
  const { can, href } = useWorkspace();
  // An undo and photos from links outlast the status that `useWork` follows.
  const { data: report = initial } = useApi<ImportReport>(`/imports/${initial.id}`, {
    fallbackData: initial,
    poll: (latest = initial) => (isBusy(latest) || latest.photos_pending ? POLL_MS : 0),
  });
  const { id, status, created, updated, unchanged, rejected, total } = report;
  const stop = useAction(cancel);
  const finished = isFinished(status);
  const undoable = finished && created + updated > 0 && (!report.undo || report.undo.status === "failed");

  return (
    <Page className="max-w-5xl">
      <PageHeader
        title={report.file_name}
        badge={finished && <ImportStatus work={report} />}
        breadcrumbs={[{ label: t("label"), path: "/imports" }]}
        description={t.rich("report.byline", {
          collection: report.collection_name,
          actor: report.actor,
          time: () => <DateTime value={report.created_at} />,
        })}
        actions={
          <>
            {undoable && can(importPermissions.undo) && <UndoButton report={report} />}
            {report.removal !== "collection" && (
              <ButtonLink
                variant={finished ? "primary" : "secondary"}
                href={href(`/collections/${encodeURIComponent(report.collection)}`)}
              >
                {t("report.open_collection")}
                <ArrowRight aria-hidden className="rtl:rotate-180" />
              </ButtonLink>
            )}
          </>
        }
      />
      {finished ? (
        <Verdict report={report} />
      ) : (
        <Card>
          <CardBody>
            <WorkProgress
              label={t("report.progress")}
              status={status}
              done={created + updated + unchanged + rejected}
              total={total}
              onCancel={() => stop.run({ id })}
            />
            <p className="mt-2 text-xs text-muted">{t("report.may_leave")}</p>
          </CardBody>
        </Card>
      )}
      {report.photos_pending > 0 && <Alert title={t("report.fetching", { count: report.photos_pending })} />}
      <OutcomeCounts counts={report} />
      {finished && report.has_rejected_rows && <RejectedRows report={report} />}
      <Notes
        notes={report.warnings
          .filter(({ kind, row }) => kind === "warning" && row === null)
          .map(({ message }) => message)}
      />
      {finished && <IssueTabs report={report} />}
    </Page>
  );
}

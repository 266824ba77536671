import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { api } from "@/components/admin/api";
import { DateTime } from "@/components/admin/date-time";
import { useAction } from "@/components/admin/use-action";
import { WorkProgress } from "@/components/admin/work-progress";
import { ConfirmEmpty } from "@/components/sources/sync-actions";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { isFinished } from "@/lib/core/schemas";
import type { Source, SyncSummary } from "@/lib/modules/sources/schema";

function Running({ sync }: { sync: SyncSummary }): ReactNode {
  const t = useTranslations("sources.sync");
  const cancel = useAction((slug) => api(slug, "POST", `/syncs/${sync.id}/cancel`));
  const { status, pages, total, retry_at } = sync;
  const fetching = sync.phase === "fetching";
  const written = sync.created + sync.updated + sync.unchanged + sync.restored + sync.rejected + sync.duplicates;
  return (
    <Card>
      <CardBody className="flex flex-col gap-2">
        <WorkProgress
          key={String(fetching)}
          status={status}
          label={fetching ? t("fetching", { pages, next: pages + 1 }) : t("writing")}
          done={fetching ? sync.fetched : written}
          total={total && Math.max(total, sync.fetched)}
          onCancel={fetching ? () => cancel.run({}) : undefined}
        />
        {retry_at && (
          <p className="text-muted">{t.rich("waiting", { time: () => <DateTime value={retry_at} format="time" /> })}</p>
        )}
      </CardBody>
    </Card>
  );
}

/** The sync that is running, or what needs attention in the last one. */
export function LatestSync({ source, onReport }: { source: Source; onReport(id: string): void }): ReactNode {
  const t = useTranslations("sources");
  const { last_sync: sync, synced_at } = source;
  if (!sync) return null;
  if (!isFinished(sync.status)) return <Running sync={sync} />;
  if (sync.error) {
    const untouched = synced_at && sync.phase === "fetching" && !sync.needs_confirmation;
    return (
      <Alert
        tone={sync.needs_confirmation ? "warning" : "danger"}
        title={t("sync.failed")}
        action={sync.needs_confirmation && <ConfirmEmpty source={source} />}
      >
        {sync.error} {untouched && t("sync.kept")}
      </Alert>
    );
  }
  if (sync.status !== "completed" || !sync.issue_count) return null;
  const see = (
    <Button size="sm" onClick={() => onReport(sync.id)}>
      {t("history.see")}
    </Button>
  );
  return <Alert tone="warning" title={t("history.last_issues", { count: sync.issue_count })} action={see} />;
}

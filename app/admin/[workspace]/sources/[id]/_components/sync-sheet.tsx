import Link from "next/link";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { LoadError } from "@/components/admin/states";
import { useApi } from "@/components/admin/use-api";
import { WorkStatusBadge } from "@/components/admin/work-progress";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { DescriptionList } from "@/components/ui/description-list";
import { Sheet } from "@/components/ui/sheet";
import { Skeleton } from "@/components/ui/skeleton";
import type { SyncReport } from "@/lib/modules/sources/schema";

const COUNTS = [
  "pages",
  "fetched",
  "created",
  "updated",
  "unchanged",
  "restored",
  "archived",
  "duplicates",
  "erased",
  "rejected",
] as const;

function Issues({
  sync: { issues, issue_count },
  collectionKey,
}: {
  sync: SyncReport;
  collectionKey: string;
}): ReactNode {
  const t = useTranslations("sources.history");
  const { href } = useWorkspace();
  return (
    <section>
      <h3 className="text-base font-medium">{t("issue_count")}</h3>
      <p className="text-muted">{t("issues_hint")}</p>
      <ul className="mt-1 divide-y">
        {issues.map(({ row, label, record_id, rejected, message }, index) => {
          const place = row === null ? t("all_rows") : t("row", { row });
          return (
            <li key={index} className="py-2.5">
              <div className="flex flex-wrap items-center gap-x-2 font-medium">
                {record_id ? (
                  <Link href={href(collectionPath(collectionKey, record_id))} className="text-accent-text underline">
                    {place}
                  </Link>
                ) : (
                  place
                )}
                {label && <bdi>{label}</bdi>}
                {rejected && <Badge tone="danger">{t("rejected")}</Badge>}
              </div>
              <p className="wrap-break-word text-muted">{message}</p>
            </li>
          );
        })}
      </ul>
      {issue_count > issues.length && (
        <p className="text-muted">{t("issues_more", { count: issue_count - issues.length })}</p>
      )}
    </section>
  );
}

export function SyncSheet({
  id,
  collectionKey,
  onClose,
}: {
  id: string;
  collectionKey: string;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("sources.history");
  const format = useFormatter();
  const { data: sync, error, mutate } = useApi<SyncReport>(`/syncs/${id}`);
  return (
    <Sheet open onOpenChange={onClose} title={t("report")}>
      {error && <LoadError message={error.message} onRetry={() => mutate()} />}
      {!sync && !error && <Skeleton className="h-40" />}
      {sync && (
        <div className="flex flex-col gap-5">
          {sync.error && <Alert tone="danger">{sync.error}</Alert>}
          <DescriptionList
            items={[
              { label: t("status"), value: <WorkStatusBadge status={sync.status} /> },
              { label: t("started"), value: <DateTime value={sync.created_at} /> },
              ...COUNTS.filter((key) => sync[key]).map((key) => ({ label: t(key), value: format.number(sync[key]) })),
            ]}
          />
          {sync.issue_count > 0 && <Issues sync={sync} collectionKey={collectionKey} />}
        </div>
      )}
    </Sheet>
  );
}

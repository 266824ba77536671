"use client";

import { CloudDownload } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RelativeTime } from "@/components/admin/date-time";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import type { Collection } from "@/lib/modules/collections/schema";
import { sourcePermissions } from "@/lib/modules/sources/manifest";
import type { Freshness } from "@/lib/modules/sources/schema";
import { ConfirmEmpty, SyncNow } from "./sync-actions";
import { isSyncing, pollInterval, useFollow } from "./use-follow";

function SourceAge({ source }: { source: Freshness }): ReactNode {
  const t = useTranslations("sources.freshness");
  const { can, href } = useWorkspace();
  useFollow(source);
  const { id, synced_at, last_sync } = source;
  const words = {
    name: () => <bdi className="font-medium text-text">{source.name}</bdi>,
    time: () => synced_at && <RelativeTime value={synced_at} />,
  };
  const failed = last_sync?.status === "failed";
  const variant = failed ? "secondary" : "ghost";
  const actions = (
    <>
      <ConfirmEmpty source={source} />
      <SyncNow source={source} size="sm" variant={variant} />
      {can(sourcePermissions.manage) && (
        <ButtonLink size="sm" variant={variant} href={href(`/sources/${id}`)}>
          {t("details")}
        </ButtonLink>
      )}
    </>
  );

  if (failed) {
    return (
      <Alert tone="warning" title={t.rich(synced_at ? "failed" : "failed_first", words)} action={actions}>
        {last_sync.error}
      </Alert>
    );
  }
  const syncing = isSyncing(source);
  return (
    <div className="-my-2 flex min-h-control-sm flex-wrap items-center gap-x-1 text-muted">
      <p role="status" className="me-2 flex min-w-0 items-center gap-2">
        {syncing ? <Spinner /> : <CloudDownload aria-hidden />}
        <span className="min-w-0 wrap-break-word">
          {t.rich(syncing ? "running" : synced_at ? "synced" : "never", words)}
        </span>
      </p>
      {actions}
    </div>
  );
}

/** How old a synced collection's data is, and why if its last sync failed. */
export function DataAge({ collection }: { collection: Collection }): ReactNode {
  const path = collection.synced_fields?.length ? collectionPath(collection.key, "sources") : null;
  const { data } = useApi<Freshness[]>(path, { poll: pollInterval });
  // Holds its place, so that the list does not jump when it comes.
  if (path && !data) return <div className="-my-2 h-control-sm" />;
  return data?.map((source) => <SourceAge key={source.id} source={source} />);
}

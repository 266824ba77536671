import { ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { DateTime } from "@/components/admin/date-time";
import { LoadError } from "@/components/admin/states";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { FieldValue } from "@/components/fields/field-value";
import { collectionPath } from "@/components/fields/paths";
import { useLocalise } from "@/components/fields/use-formatting";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { Skeleton } from "@/components/ui/skeleton";
import type { Page } from "@/lib/core/paging";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { type Collection, type CollectionRecord, isSynced, type RecordVersion } from "@/lib/modules/collections/schema";
import { restoreRecordVersion } from "../../../actions";

interface HistoryProps {
  collection: Collection;
  record: CollectionRecord;
}

function Version({
  collection,
  record,
  entry,
  earlier,
}: HistoryProps & { entry: RecordVersion; earlier?: RecordVersion }): ReactNode {
  const t = useTranslations("records.history");
  const localise = useLocalise();
  const { version, action, actor } = entry;
  const restorable =
    useWorkspace().can(collectionPermissions.write) &&
    version !== record.version &&
    !record.deleted_at &&
    collection.fields.some((field) => !isSynced(collection, field));
  const syncedBody = useTranslations("collections.synced")("restore");
  const body = collection.synced_fields?.length ? syncedBody : t("restore_body");
  const owner = { collection: collection.key, id: record.id };
  const changed = action === "created" ? [] : collection.fields.filter(({ key }) => entry.changed.includes(key));
  return (
    <li className="grid grid-cols-1 gap-2 px-4 py-3">
      <div className="flex items-center gap-2">
        <div className="min-w-0 flex-1">
          <p className="truncate font-medium">{t(action, { actor })}</p>
          <p className="text-xs text-muted">
            <DateTime value={entry.created_at} />
          </p>
        </div>
        {restorable && (
          <ActionButton
            size="sm"
            aria-label={t("restore_version", { version })}
            action={restoreRecordVersion}
            input={{ key: collection.key, id: record.id, version }}
            confirm={{ title: t("restore_title", { version }), body, confirmLabel: t("restore") }}
            success={t("done")}
          >
            {t("restore")}
          </ActionButton>
        )}
      </div>
      {changed.map((field) => (
        <div key={field.id} className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <bdi className="w-24 truncate text-muted">{localise(field.label)}</bdi>
          {earlier && (
            <>
              <del className="max-w-full text-muted">
                <FieldValue compact field={field} shown={earlier} owner={{ ...owner, version: earlier.version }} />
              </del>
              <ArrowRight role="img" aria-label={t("becomes")} className="size-3.5 text-muted rtl:rotate-180" />
            </>
          )}
          <ins className="max-w-full no-underline">
            <FieldValue compact field={field} shown={entry} owner={{ ...owner, version }} />
          </ins>
        </div>
      ))}
    </li>
  );
}

/** One page of versions, and on request the pages before it. */
function Versions({ page, ...props }: HistoryProps & { page: number }): ReactNode {
  const t = useTranslations("records.history");
  const [more, setMore] = useState(false);
  const path = collectionPath(props.collection.key, "records", props.record.id, "history");
  const { data, error, mutate } = useApi<Page<RecordVersion>>(path, { query: { page } });
  if (error)
    return (
      <li>
        <LoadError message={error.message} onRetry={() => mutate()} />
      </li>
    );
  if (!data)
    return (
      <li className="p-4">
        <Skeleton className="h-8" />
      </li>
    );
  return (
    <>
      {data.data.map((entry, index) => (
        <Version key={entry.version} {...props} entry={entry} earlier={data.data[index + 1]} />
      ))}
      {more ? (
        <Versions {...props} page={page + 1} />
      ) : (
        page < (data.meta.last_page ?? 0) && (
          <li className="p-2">
            <Button variant="ghost" onClick={() => setMore(true)}>
              {t("older")}
            </Button>
          </li>
        )
      )}
    </>
  );
}

export function History(props: HistoryProps): ReactNode {
  const t = useTranslations("records.history");
  return (
    <Card>
      <CardHeader title={t("title")} />
      <ol aria-label={t("title")} className="divide-y">
        <Versions {...props} page={1} />
      </ol>
    </Card>
  );
}

"use client";

import { useTranslations } from "next-intl";
import { parseAsInteger, useQueryState } from "nuqs";
import { type ReactNode, useState } from "react";
import { DateTime } from "@/components/admin/date-time";
import { LoadError } from "@/components/admin/states";
import { useAction } from "@/components/admin/use-action";
import { useApi } from "@/components/admin/use-api";
import { collectionPath } from "@/components/fields/paths";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { Skeleton } from "@/components/ui/skeleton";
import type { Page } from "@/lib/core/paging";
import type { Collection, Plan, Revision } from "@/lib/modules/collections/schema";
import { planCollection, restoreRevision } from "../../actions";
import { ChangeList } from "./change-list";
import { toInput } from "./draft";
import { OptionChanges } from "./option-changes";
import { PlanView, usePlanObstacle } from "./plan-view";

function RestoreButton({ collection, revision }: { collection: Collection; revision: Revision }): ReactNode {
  const t = useTranslations("records.revisions");
  const { key } = collection;
  const { number, blueprint } = revision;
  const [plan, setPlan] = useState<Plan>();
  const [consent, setConsent] = useState(false);
  const obstacle = usePlanObstacle(plan, consent);
  const close = (): void => (setPlan(undefined), setConsent(false));
  const planning = useAction(planCollection, { onSuccess: setPlan });
  const restoring = useAction(restoreRevision, { success: t("restored"), onSuccess: close });

  const footer = (
    <Button
      variant={plan?.needs_consent ? "danger" : "primary"}
      loading={restoring.pending}
      disabledReason={obstacle}
      onClick={() => restoring.run({ key, number, consent })}
    >
      {t("restore_number", { number })}
    </Button>
  );
  return (
    <>
      <Button
        size="sm"
        aria-label={t("restore_number", { number })}
        loading={planning.pending}
        onClick={() => planning.run(toInput({ ...blueprint, key }, collection))}
      >
        {t("restore")}
      </Button>
      <Dialog
        open={Boolean(plan)}
        onOpenChange={close}
        width="lg"
        title={t("restore_number", { number })}
        description={t("restore_hint")}
        footer={footer}
      >
        {plan && (
          <PlanView plan={plan} before={collection} after={blueprint} consent={consent} onConsent={setConsent} />
        )}
      </Dialog>
    </>
  );
}

/** Every save of a blueprint, newest first, with what it changed. */
export function RevisionList({ collection }: { collection: Collection }): ReactNode {
  const t = useTranslations("records.revisions");
  const [page, setPage] = useQueryState("page", parseAsInteger.withDefault(1).withOptions({ scroll: true }));
  const { data, error, mutate } = useApi<Page<Revision>>(collectionPath(collection.key, "revisions"), {
    query: { page },
  });
  if (error) return <LoadError message={error.message} onRetry={() => mutate()} />;
  if (!data) return <Skeleton className="h-40 max-w-3xl rounded-xl" />;

  const revisions = data.data;
  return (
    <div className="grid max-w-3xl grid-cols-1 gap-4">
      {!revisions.length && <p className="text-muted">{t("none")}</p>}
      {revisions.map((revision, index) => {
        const { id, number, actor, created_at, blueprint, changes } = revision;
        const earlier = revisions[index + 1]?.blueprint;
        return (
          <Card key={id} className="*:last:border-b-0">
            <CardHeader
              title={t("title", { number })}
              description={
                <>
                  <bdi>{actor}</bdi> · <DateTime value={created_at} />
                </>
              }
              actions={
                number === collection.revision ? (
                  <Badge tone="accent">{t("current")}</Badge>
                ) : (
                  <RestoreButton collection={collection} revision={revision} />
                )
              }
            />
            {earlier && <OptionChanges before={earlier} after={blueprint} />}
            {changes.length > 0 && <ChangeList changes={changes} />}
          </Card>
        );
      })}
      <div className="flex gap-2 empty:hidden">
        {page > 1 && <Button onClick={() => setPage(page - 1)}>{t("newer")}</Button>}
        {page < (data.meta.last_page ?? 0) && <Button onClick={() => setPage(page + 1)}>{t("older")}</Button>}
      </div>
    </div>
  );
}

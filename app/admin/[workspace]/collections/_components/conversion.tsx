"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWork } from "@/components/admin/use-work";
import { WorkProgress } from "@/components/admin/work-progress";
import { collectionPath } from "@/components/fields/paths";
import { Card, CardBody } from "@/components/ui/card";
import type { ChangeProgress, Collection } from "@/lib/modules/collections/schema";

function Running({ collection, id }: { collection: Collection; id: string }): ReactNode {
  const t = useTranslations("records.converting");
  const initial: ChangeProgress = {
    id,
    status: "pending",
    completed_count: 0,
    total_count: collection.record_count + collection.trash_count,
  };
  const { status, completed_count, total_count } = useWork(collectionPath(collection.key, "changes", id), initial);
  return (
    <Card>
      <CardBody className="grid gap-1">
        <WorkProgress label={t("label")} status={status} done={completed_count} total={total_count} />
        <p className="text-xs text-muted">{t("hint")}</p>
      </CardBody>
    </Card>
  );
}

/** Shown while a job converts the collection's records to its new fields. */
export function Conversion({ collection }: { collection: Collection }): ReactNode {
  const id = collection.change_id;
  return id && <Running key={id} collection={collection} id={id} />;
}

import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import type { RelatedRecords } from "@/lib/modules/collections/schema";

/** The first records that point at this one through one relation. */
export function Related({ group, id }: { group: RelatedRecords; id: string }): ReactNode {
  const t = useTranslations("records.view");
  const { href } = useWorkspace();
  const filtered = `${collectionPath(group.collection)}?${new URLSearchParams({ [`filter.${group.field}`]: id })}`;
  return (
    <Card className="overflow-hidden">
      <CardHeader
        title={t("linked", { name: group.name, field: group.label })}
        actions={
          <ButtonLink size="sm" href={href(filtered)}>
            {t("see_all", { count: group.total })}
          </ButtonLink>
        }
      />
      <ul className="divide-y">
        {group.records.map((record) => (
          <li key={record.id}>
            <Link
              href={href(collectionPath(group.collection, record.id))}
              prefetch={false}
              className="flex h-control-lg items-center px-4 -outline-offset-2 hover:bg-subtle"
            >
              <bdi className="truncate">{record.title}</bdi>
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}

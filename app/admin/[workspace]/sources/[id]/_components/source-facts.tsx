import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { api } from "@/components/admin/api";
import { DateTime, RelativeTime } from "@/components/admin/date-time";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Badge } from "@/components/ui/badge";
import { Card, CardBody } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import { Select } from "@/components/ui/select";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import type { Collection } from "@/lib/modules/collections/schema";
import type { Source } from "@/lib/modules/sources/schema";
import { useSchedules } from "../../_components/use-schedules";

function Schedule({ source: { id, every_minutes, next_sync_at } }: { source: Source }): ReactNode {
  const t = useTranslations("sources.schedule");
  const { options } = useSchedules();
  const save = useAction(
    (slug, minutes: number | null) => api(slug, "PATCH", `/sources/${id}`, { every_minutes: minutes }),
    { success: t("saved") },
  );
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <Select
        aria-label={t("label")}
        className="w-48"
        options={options(every_minutes)}
        value={String(every_minutes ?? "")}
        onValueChange={(value) => void save.run(Number(value) || null)}
      />
      {next_sync_at && (
        <span className="text-muted">{t.rich("next", { time: () => <DateTime value={next_sync_at} /> })}</span>
      )}
    </div>
  );
}

function Erased({ source: { id, erased_count: count } }: { source: Source }): ReactNode {
  const t = useTranslations("sources.detail");
  const { can } = useWorkspace();
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      {t("erased_count", { count })}
      {can(collectionPermissions.erase) && (
        <ActionButton
          size="sm"
          action={(slug) => api(slug, "DELETE", `/sources/${id}/erasures`)}
          input={{}}
          confirm={{ title: t("readmit_title", { count }), body: t("readmit_body"), confirmLabel: t("readmit") }}
        >
          {t("readmit")}
        </ActionButton>
      )}
    </div>
  );
}

export function SourceFacts({ source, collection }: { source: Source; collection: Collection }): ReactNode {
  const t = useTranslations("sources");
  const localise = useLocalise();
  const { url, auth, pagination, mapping, synced_at } = source;
  const fields = collection.fields.filter(({ key }) => Object.hasOwn(mapping, key));
  const items = [
    { label: t("list.age"), value: synced_at ? <RelativeTime value={synced_at} /> : t("list.never") },
    { label: t("schedule.label"), value: <Schedule source={source} /> },
    {
      label: t("detail.address"),
      value: (
        <span dir="ltr" className="wrap-anywhere">
          {url}
        </span>
      ),
    },
    { label: t("wizard.auth"), value: t(`wizard.auth_types.${auth.type}`) },
    { label: t("wizard.paging"), value: t(`wizard.paging_types.${pagination.type}`) },
    { label: t("list.collection"), value: source.collection_name },
    {
      label: t("detail.fields"),
      value: (
        <span className="flex flex-wrap gap-1">
          {fields.map(({ id, label }) => (
            <Badge key={id}>{localise(label)}</Badge>
          ))}
        </span>
      ),
    },
    ...(source.erased_count ? [{ label: t("detail.erased"), value: <Erased source={source} /> }] : []),
  ];
  return (
    <Card>
      <CardBody>
        <DescriptionList items={items} />
      </CardBody>
    </Card>
  );
}

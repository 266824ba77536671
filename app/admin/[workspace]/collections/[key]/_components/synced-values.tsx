import { RefreshCw } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FieldValue } from "@/components/fields/field-value";
import { useLocalise } from "@/components/fields/use-formatting";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import { type Collection, type CollectionRecord, isSynced } from "@/lib/modules/collections/schema";

/** Marks a field's label as that of one that a remote source fills. */
export function SyncedMark(): ReactNode {
  const label = useTranslations("collections.synced")("mark");
  return (
    <span role="img" aria-label={label} title={label} className="ms-1.5 inline-flex align-middle">
      <RefreshCw aria-hidden className="size-3" />
    </span>
  );
}

/** The part of a form that cannot be changed. */
export function SyncedValues({ collection, record }: { collection: Collection; record?: CollectionRecord }): ReactNode {
  const t = useTranslations("collections.synced");
  const localise = useLocalise();
  const fields = collection.fields.filter((field) => isSynced(collection, field));
  if (!fields.length) return null;
  const owner = record && { collection: collection.key, id: record.id };
  const items = fields.map((field) => ({
    label: localise(field.label),
    value: record && <FieldValue field={field} shown={record} owner={owner} />,
  }));
  return (
    <Card>
      <CardHeader title={t("title")} description={t(record ? "hint" : "hint_new")} />
      <CardBody className="sm:px-5">
        <DescriptionList items={items} />
      </CardBody>
    </Card>
  );
}

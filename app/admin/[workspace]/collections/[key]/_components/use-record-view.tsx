import { EyeOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CardFacts, type CardSections, type Column, type Definition } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { choiceStyle } from "@/components/fields/displays";
import { own } from "@/components/fields/own";
import { collectionPath } from "@/components/fields/paths";
import { useFieldColumns } from "@/components/fields/use-field-columns";
import { useFormatting, useLocalise } from "@/components/fields/use-formatting";
import { FileImage } from "@/components/files/file-image";
import {
  type Collection,
  type CollectionRecord,
  type Field,
  fieldText,
  findField,
  isPrivate,
  isSummable,
  isSynced,
  titleField,
} from "@/lib/modules/collections/schema";
import { SUMMARY_KINDS } from "@/lib/modules/views/schema";
import { SyncedMark } from "./synced-values";

const FACTS_ON_A_CARD = 3;
const TIMES = { created_at: "created", updated_at: "updated", deleted_at: "deleted" } as const;

export interface RecordViewProps {
  collection: Collection;
  /** The ids of the fields that this person may sort and filter by. */
  openFields: string[];
}

function Photo({ field, record }: { field: Field; record: CollectionRecord }): ReactNode {
  if (own(record.concealed, field.key)) return <EyeOff aria-hidden className="size-5 opacity-50" />;
  return (
    <FileImage
      id={String(record.values[field.key])}
      size="small"
      className="size-full object-cover object-[center_25%]"
    />
  );
}

/** What the list of records and the trash have in common. */
export function useRecordView(
  { collection, openFields }: RecordViewProps,
  trashed = false,
): Definition<CollectionRecord> {
  const t = useTranslations("records.list");
  const localise = useLocalise();
  const formatting = useFormatting();
  const { key, fields } = collection;
  const naming = titleField(collection);
  const photo = fields.find((field) => field.type === "image");
  const badged = fields.filter((field) => field.type === "select" && field.listed && !isPrivate(field));
  const { columns, filters } = useFieldColumns<CollectionRecord>(fields, {
    collection: key,
    shownOf: (record) => record,
    sortable: true,
    mayProbe: ({ id }) => openFields.includes(id),
  });

  const times = (Object.keys(TIMES) as (keyof typeof TIMES)[])
    .filter((time) => (trashed || time !== "deleted_at") && !findField(collection, time))
    .map((time): Column<CollectionRecord> => ({
      key: time,
      label: t(TIMES[time]),
      sortable: true,
      hidden: time !== "deleted_at",
      className: "text-muted",
      cell: (record) => record[time] && <DateTime value={record[time]} />,
    }));

  function dress(column: Column<CollectionRecord>): Column<CollectionRecord> {
    const field = findField(collection, column.key);
    if (!field) return column;
    return {
      ...column,
      ...(field === naming && { className: "font-medium" }),
      // A value is only as wide as its text, so the cell's alignment does not move it over its sum.
      ...(column.align && { cell: (record) => <span className="flex justify-end">{column.cell(record)}</span> }),
      mark: isSynced(collection, field) && <SyncedMark />,
      summaries: isSummable(field) ? SUMMARY_KINDS : ["count"],
    };
  }

  const onCardAlready = [naming, photo, ...badged].map((field) => field?.key);
  const facts = columns
    .filter((column) => !column.hidden && !onCardAlready.includes(column.key))
    .slice(0, FACTS_ON_A_CARD);
  const card: CardSections<CollectionRecord> = {
    aspect: "1",
    image: photo && ((record) => own(record.values, photo.key) != null && <Photo field={photo} record={record} />),
    badges: (record) =>
      badged
        .map((field) => ({
          label: fieldText(field, record, formatting),
          ...choiceStyle(field, own(record.values, field.key)),
        }))
        .filter(({ label }) => label),
    body: (record) => facts.length > 0 && <CardFacts columns={facts} row={record} />,
  };

  return {
    id: `${trashed ? "trash" : "records"}:${collection.id}`,
    source: collectionPath(key, "records"),
    optionsPath: collectionPath(key, "options"),
    summariesPath: collectionPath(key, "summaries"),
    query: { blank: "true", ...(trashed && { trashed: "true" }) },
    label: localise(collection.name),
    searchPlaceholder: t("search", { name: localise(collection.name) }),
    title: (record) => record.title,
    href: (record) => collectionPath(key, record.id),
    columns: [...columns.map(dress), ...times],
    filters,
    card,
    allowAll: true,
  };
}

import { useTranslations } from "next-intl";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { type CollectionRecord, findField, formatValue } from "@/lib/modules/collections/schema";
import { exampleOf, isLookupField, tokensOf } from "@/lib/modules/shortcodes/schema";
import { useCollections } from "./use-collections";
import type { Values } from "./values";

/** The tag as it would be typed. A lookup without a default gets the first record's value, so that it shows something. */
export function useExample({ tag, attributes, template, source }: Values): string {
  const t = useTranslations("shortcodes");
  const { workspace } = useWorkspace();
  const collection = useCollections().collections.find(({ key }) => key === source?.collection);
  const path = collection ? `/collections/${encodeURIComponent(collection.key)}/records` : null;
  const [record] = useApi<{ data: CollectionRecord[] }>(path, { query: { per_page: 1 } }).data?.data ?? [];
  const field = collection && findField(collection, source?.field ?? "");
  const found = !field
    ? record?.id
    : isLookupField(field)
      ? formatValue(field, record?.values[field.key], workspace)
      : "";
  return exampleOf(
    tag.trim(),
    attributes.map((each) =>
      each.name === source?.attribute && !each.default ? { ...each, default: found ?? "" } : each,
    ),
    tokensOf(template).includes("content") ? t("example_content") : undefined,
  );
}

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { api } from "@/components/admin/api";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Combobox } from "@/components/ui/combobox";
import type { ControlProps } from "@/components/ui/field";
import type { Option } from "@/components/ui/select";
import type { Page } from "@/lib/core/paging";
import {
  type Collection,
  type CollectionRecord,
  type Field,
  fieldText,
  titleField,
} from "@/lib/modules/collections/schema";
import { collectionPath } from "./paths";
import { useFormatting } from "./use-formatting";

interface RelationPickerProps extends ControlProps {
  field: Pick<Field, "collection" | "title_field" | "required">;
  value: string | null;
  /** The title of the record that is chosen at first. */
  label?: string;
  onChange(id: string | null): void;
}

/** Finds a record of another collection by searching on the server. */
export function RelationPicker({ field, value, label, onChange, ...control }: RelationPickerProps): ReactNode {
  const t = useTranslations("fields");
  const { slug } = useWorkspace().workspace;
  const formatting = useFormatting();
  const path = field.collection ? collectionPath(field.collection) : null;
  const { data: target } = useApi<Collection>(path);

  async function load(search: string): Promise<Option[]> {
    if (!path) return [];
    const query = new URLSearchParams({ search, per_page: "20" });
    const result = await api<Page<CollectionRecord>>(slug, "GET", `${path}/records?${query}`);
    if (!result.ok) throw new Error(result.message);
    const naming = target && titleField(target, field.title_field);
    // Tells two people of the same name apart.
    const telling = target?.fields.find(
      (other) => other !== naming && !other.privacy && (other.unique || other.type === "auto_number"),
    );
    return result.data.data.map((record) => ({
      value: record.id,
      label: (naming && fieldText(naming, record, formatting)) || record.title,
      hint: telling && fieldText(telling, record, formatting),
    }));
  }

  const [first] = useState(value);
  const options = first ? [{ value: first, label: label || t("unavailable") }] : [];
  return (
    <Combobox
      {...control}
      load={load}
      options={options}
      clearable={!field.required}
      value={value}
      onValueChange={(id) => onChange(id || null)}
    />
  );
}

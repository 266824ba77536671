"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { useLocalise } from "@/components/fields/use-formatting";
import { Combobox } from "@/components/ui/combobox";
import { Field } from "@/components/ui/field";
import { type Option, Select } from "@/components/ui/select";
import type { Page } from "@/lib/core/paging";
import type { Collection, CollectionRecord } from "@/lib/modules/collections/schema";

/** Whose values fill the preview. Samples do when it names no collection. */
export interface Source {
  collection?: string;
  record_id?: string;
}

export function firstSource(collections: Collection[]): Source {
  return { collection: collections.find(({ fields }) => fields.some(({ type }) => type === "email"))?.key };
}

interface PreviewSourceProps {
  collections: Collection[];
  value: Source;
  onChange(source: Source): void;
}

export function PreviewSource({
  collections,
  value: { collection, record_id },
  onChange,
}: PreviewSourceProps): ReactNode {
  const t = useTranslations("mail.preview");
  const { slug } = useWorkspace().workspace;
  const localise = useLocalise();

  async function load(search: string, signal: AbortSignal): Promise<Option[]> {
    const query = { search, per_page: 20, paging: "simple" };
    const found = await api<Page<CollectionRecord>>(slug, "GET", collectionPath(collection ?? "", "records"), query, {
      signal,
    });
    return found.ok ? found.data.data.map(({ id, title }) => ({ value: id, label: title })) : [];
  }

  return (
    <div className="grid grid-cols-2 gap-3 *:min-w-0">
      <Field label={t("source")}>
        {(control) => (
          <Select
            {...control}
            value={collection ?? ""}
            onValueChange={(key) => onChange({ collection: key || undefined })}
            options={[
              { value: "", label: t("samples") },
              ...collections.map(({ key, name }) => ({ value: key, label: localise(name) })),
            ]}
          />
        )}
      </Field>
      {collection && (
        <Field label={t("record")}>
          {(control) => (
            <Combobox
              {...control}
              key={collection}
              load={load}
              placeholder={t("first_record")}
              value={record_id ?? null}
              onValueChange={(id) => onChange({ collection, record_id: id || undefined })}
            />
          )}
        </Field>
      )}
    </div>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { api } from "@/components/admin/api";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Combobox } from "@/components/ui/combobox";
import type { ControlProps } from "@/components/ui/field";
import type { Option } from "@/components/ui/select";
import type { Page } from "@/lib/core/paging";
import type { PageRow } from "@/lib/modules/site/schema";

interface PagePickerProps extends ControlProps {
  value: string | null;
  onChange(id: string | null): void;
  /** What choosing no page means. */
  placeholder: string;
}

export function PagePicker({ value, onChange, ...control }: PagePickerProps): ReactNode {
  const t = useTranslations("site.settings");
  const { slug } = useWorkspace().workspace;
  const localise = useLocalise();
  const { data: chosen } = useApi<PageRow>(value && `/pages/${value}`);
  const toOption = ({ id, title, published, slug: path }: PageRow): Option => ({
    value: id,
    label: published ? localise(title) : t("not_published", { title: localise(title) }),
    hint: `/${path}`,
  });

  async function load(search: string, signal: AbortSignal): Promise<Option[]> {
    const result = await api<Page<PageRow>>(slug, "GET", "/pages", { search, sort: "title", per_page: 50 }, { signal });
    if (!result.ok) throw result;
    return result.data.data.map(toOption);
  }

  return (
    <Combobox
      {...control}
      clearable
      load={load}
      options={chosen ? [toOption(chosen)] : []}
      value={value}
      onValueChange={(id) => onChange(id || null)}
    />
  );
}

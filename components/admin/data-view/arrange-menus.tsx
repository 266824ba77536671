import { ArrowDownUp, Columns3 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import {
  Menu,
  MenuCheckboxItem,
  MenuItem,
  MenuLabel,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
} from "@/components/ui/menu";
import type { Identified } from "./definition";
import type { View } from "./use-view";

export function currentSort<Row extends Identified>({ url, definition }: View<Row>): { key: string; sign: string } {
  const sort = url.scope.sort ?? definition.defaultSort ?? "";
  return { key: sort.replace(/^-/, ""), sign: sort.startsWith("-") ? "-" : "" };
}

/** A grid has no column headings to press, and a table may have hidden the one that is wanted. */
export function SortMenu<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.sort");
  const sortable = view.definition.columns.filter((column) => column.sortable);
  const { key, sign } = currentSort(view);
  const sortBy = (sort: string): void => view.url.setScope({ sort });
  if (!sortable.length) return null;

  return (
    <Menu trigger={<IconButton label={t("label")} icon={<ArrowDownUp aria-hidden />} />}>
      <MenuLabel>{t("by")}</MenuLabel>
      <MenuRadioGroup value={key} onValueChange={(next) => sortBy(sign + next)}>
        {sortable.map((column) => (
          <MenuRadioItem key={column.key} value={column.key}>
            <bdi className="truncate">{column.label}</bdi>
          </MenuRadioItem>
        ))}
      </MenuRadioGroup>
      {key && (
        <>
          <MenuSeparator />
          <MenuRadioGroup value={sign} onValueChange={(next) => sortBy(next + key)}>
            <MenuRadioItem value="">{t("ascending")}</MenuRadioItem>
            <MenuRadioItem value="-">{t("descending")}</MenuRadioItem>
          </MenuRadioGroup>
        </>
      )}
      {view.url.scope.sort && <MenuItem onSelect={() => sortBy("")}>{t("reset")}</MenuItem>}
    </Menu>
  );
}

export function ColumnMenu<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.columns");
  const { setup, columns } = view;
  return (
    <Menu trigger={<IconButton label={t("label")} icon={<Columns3 aria-hidden />} />}>
      <MenuLabel>{t("shown")}</MenuLabel>
      {view.definition.columns.map((column) => (
        <MenuCheckboxItem
          key={column.key}
          checked={columns.includes(column)}
          disabled={columns.length === 1 && columns.includes(column)}
          onCheckedChange={(shown) => setup.remember({ columns: { ...setup.preference.columns, [column.key]: shown } })}
        >
          <bdi className="truncate">{column.label}</bdi>
        </MenuCheckboxItem>
      ))}
      <MenuSeparator />
      <MenuItem onSelect={() => setup.remember({ columns: {} })}>{t("reset")}</MenuItem>
    </Menu>
  );
}

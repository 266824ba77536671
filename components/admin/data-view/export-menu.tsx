import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem, MenuLabel, MenuSeparator } from "@/components/ui/menu";
import { TABLE_FORMATS } from "@/lib/core/table-format";
import { useWorkspace } from "../workspace";
import type { Identified } from "./definition";
import type { View } from "./use-view";

/** The ids travel in the address, which servers cap at a few kilobytes. */
const MOST_IDS = 200;

/** Downloads what the list shows: its search, filters and sort, and the selection if there is one. */
export function ExportMenu<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.export");
  const { apiUrl } = useWorkspace();
  const { exportPath, columns } = view.definition;
  if (!exportPath) return null;

  const { selection, any, count } = view.selection;
  const [name, ids] = "ids" in selection ? ["ids", selection.ids] : ["except", selection.except];
  const query = view.params();
  for (const id of any ? ids : []) query.append(name, id);
  const shown = new URLSearchParams(query);
  for (const { key } of view.columns) shown.append("columns", key);
  const rows = any ? count : view.meta?.total;

  const links = (params: URLSearchParams): ReactNode =>
    TABLE_FORMATS.map((format) => (
      <MenuItem
        key={format}
        download
        href={`${apiUrl(exportPath)}?${params}&format=${format}`}
        disabledReason={ids.length > MOST_IDS && t("too_many", { max: MOST_IDS })}
      >
        {t(format)}
      </MenuItem>
    ));

  const trigger = (
    <Button variant="ghost" icon={<Download aria-hidden />} className="px-2">
      <span className="max-sm:sr-only">{t("label")}</span>
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuLabel>{rows == null ? t("matching") : t(any ? "selected" : "rows", { count: rows })}</MenuLabel>
      {links(query)}
      {view.layout === "table" && view.columns.length < columns.length && (
        <>
          <MenuSeparator />
          <MenuLabel>{t("shown_columns")}</MenuLabel>
          {links(shown)}
        </>
      )}
    </Menu>
  );
}

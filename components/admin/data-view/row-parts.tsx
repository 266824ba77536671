import { Ellipsis } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { MouseEvent, ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { cn } from "@/components/ui/cn";
import { Menu, MenuItem } from "@/components/ui/menu";
import { useWorkspace } from "../workspace";
import { type Definition, type Identified, present } from "./definition";
import type { View } from "./use-view";

interface PartProps<Row extends Identified> {
  view: View<Row>;
  row: Row;
  className?: string;
}

export function isSelectable<Row extends Identified>({ bulkActions }: Definition<Row>): boolean {
  return present(bulkActions).length > 0;
}

export function opens<Row extends Identified>({ href, onOpen }: Definition<Row>, row: Row): boolean {
  return Boolean(onOpen ?? href?.(row));
}

/** A press anywhere on a row or card follows its link, unless it was for a control or to select text. */
export function followRowLink(event: MouseEvent<HTMLElement>): void {
  const target = event.target as Element;
  // Events from a portal, such as the row's menu, bubble here too.
  if (!event.currentTarget.contains(target) || target.closest("a, button, input, label, [data-inert]")) return;
  if (window.getSelection()?.toString()) return;
  const link = event.currentTarget.querySelector<HTMLElement>("[data-row-link]");
  if (link instanceof HTMLAnchorElement && (event.ctrlKey || event.metaKey)) window.open(link.href);
  else link?.click();
}

/**
 * What the keyboard and screen readers open a row with. It lies over the cell rather than around it,
 * since a cell may hold controls of its own.
 */
export function RowLink<Row extends Identified>({ view, row, className }: PartProps<Row>): ReactNode {
  const { href } = useWorkspace();
  const { definition } = view;
  const path = definition.href?.(row);
  const props = {
    "data-row-link": true,
    "aria-label": definition.title(row),
    className: cn("absolute inset-0 rounded-md -outline-offset-2", className),
  };
  if (path) return <Link href={href(path)} prefetch={false} {...props} />;
  return definition.onOpen && <button type="button" onClick={() => definition.onOpen?.(row)} {...props} />;
}

/** Lifts a cell's own controls above the row's link. */
export const ABOVE_LINK = "[&_:is(a,button):not([data-row-link],.absolute)]:relative";

export function RowCheckbox<Row extends Identified>({ view, row, className }: PartProps<Row>): ReactNode {
  const t = useTranslations("views.select");
  const id = String(row.id);
  return (
    <Checkbox
      aria-label={t("row", { title: view.definition.title(row) })}
      checked={view.selection.has(id)}
      className={className}
      // Shift would otherwise select the text in between.
      onMouseDown={(event) => event.shiftKey && event.preventDefault()}
      onClick={(event) => view.selection.toggle(id, event.shiftKey)}
    />
  );
}

export function RowMenu<Row extends Identified>({ view, row, className }: PartProps<Row>): ReactNode {
  const t = useTranslations("views");
  const actions = present(view.definition.rowActions?.(row));
  if (!actions.length) return null;
  const name = t("actions_for", { title: view.definition.title(row) });
  return (
    <Menu
      trigger={
        <IconButton label={name} tooltip={null} size="sm" className={className} icon={<Ellipsis aria-hidden />} />
      }
    >
      {actions.map(({ label, onSelect, ...action }) => (
        <MenuItem key={label} onSelect={() => void onSelect?.()} {...action}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}

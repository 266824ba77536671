"use client";

import { Copy, Ellipsis, Power, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { RowAction } from "@/components/admin/data-view/definition";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { IconButton } from "@/components/ui/button";
import { Menu, MenuItem } from "@/components/ui/menu";
import { shortcodePermissions } from "@/lib/modules/shortcodes/manifest";
import type { Shortcode } from "@/lib/modules/shortcodes/schema";
import { deleteShortcode, updateShortcode } from "../actions";

/** The same actions for a row of the list and for a shortcode's own page. */
export function useShortcodeActions(onDeleted?: () => void): (shortcode: Shortcode) => RowAction[] {
  const t = useTranslations("shortcodes");
  const { can, href } = useWorkspace();
  const update = useAction(updateShortcode);
  const remove = useAction(deleteShortcode, { success: t("deleted"), onSuccess: onDeleted });
  if (!can(shortcodePermissions.write)) return () => [];
  return ({ id, tag, label, active }) => [
    {
      label: t(active ? "switch_off" : "switch_on"),
      icon: <Power />,
      onSelect: () => update.run({ id, active: !active }, { success: t(active ? "switched_off" : "switched_on") }),
    },
    { label: t("duplicate"), icon: <Copy />, href: href(`/shortcodes/new?from=${id}`) },
    {
      label: t("delete"),
      icon: <Trash2 />,
      tone: "danger",
      onSelect() {
        const words = {
          title: t("delete_title", { label }),
          body: t("delete_body", { tag }),
          confirmLabel: t("delete"),
        };
        return remove.run({ id }, { confirm: { ...words, tone: "danger" } });
      },
    },
  ];
}

export function ShortcodeMenu({ shortcode }: { shortcode: Shortcode }): ReactNode {
  const t = useTranslations("shortcodes");
  const router = useRouter();
  const { href } = useWorkspace();
  // The page's form has the switch.
  const [, ...actions] = useShortcodeActions(() => router.replace(href("/shortcodes")))(shortcode);
  if (!actions.length) return null;
  return (
    <Menu
      trigger={
        <IconButton variant="secondary" label={t("more")}>
          <Ellipsis />
        </IconButton>
      }
    >
      {actions.map(({ label, ...action }) => (
        <MenuItem key={label} {...action}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}

"use client";

import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { currentLink } from "@/components/ui/current-link";
import type { NavigationItem } from "@/lib/core/manifest";
import { useWorkspace } from "../workspace";
import { AccountMenu, type AccountMenuProps } from "./account-menu";
import { type NavEntry, NavLink } from "./nav-link";
import { navigationFor, type ShellData } from "./shell-data";
import { WorkspaceSwitcher } from "./workspace-switcher";

/** The rest are on the collections screen and in the palette. */
const MOST_COLLECTIONS = 6;

export function Sidebar({ workspaces, collections, ...account }: ShellData & AccountMenuProps): ReactNode {
  const t = useTranslations();
  const { actor, href } = useWorkspace();
  const entries = (group: NavigationItem["group"]): NavEntry[] =>
    navigationFor(actor, group).map(({ path, label, icon }) => ({ href: href(path), label: t(label), icon }));

  const home = { href: href("/"), label: t("admin.shell.home"), icon: "house" };
  const settings = { href: href("/settings"), label: t("admin.shell.settings"), icon: "settings" };
  const own = collections
    .slice(0, MOST_COLLECTIONS)
    .map(({ key, name, icon }) => ({ href: href(`/collections/${key}`), label: name, icon }));
  const groups = [
    { label: undefined, links: [home, ...entries("top")] },
    { label: t("admin.shell.groups.records"), links: [...own, ...entries("records")] },
    { label: t("admin.shell.groups.cards"), links: entries("cards") },
    { label: t("admin.shell.groups.codes"), links: entries("codes") },
    { label: t("admin.shell.groups.publishing"), links: entries("publishing") },
  ].filter(({ links }) => links.length);

  const pathname = usePathname();
  const here = currentLink(pathname, [settings.href, ...groups.flatMap(({ links }) => links.map((link) => link.href))]);
  const isCurrent = (link: NavEntry): boolean => link.href === (link === home ? pathname : here);

  return (
    <div className="flex h-full min-h-0 flex-col">
      <div className="flex h-bar shrink-0 items-center px-2">
        <WorkspaceSwitcher workspaces={workspaces} />
      </div>
      <nav aria-label={t("admin.shell.navigation")} className="flex min-h-0 flex-1 flex-col">
        <div data-links className="flex min-h-0 flex-1 flex-col gap-3 overflow-y-auto px-2 py-1">
          {groups.map(({ label, links }) => (
            <div key={label ?? ""}>
              {label && (
                <p aria-hidden className="px-2 pb-1 text-xs text-muted">
                  {label}
                </p>
              )}
              <ul aria-label={label} className="flex flex-col gap-px">
                {links.map((link) => (
                  <NavLink key={link.href} {...link} current={isCurrent(link)} />
                ))}
              </ul>
            </div>
          ))}
        </div>
        {entries("settings").length > 0 && (
          <ul className="border-t px-2 py-1">
            <NavLink {...settings} current={isCurrent(settings)} />
          </ul>
        )}
      </nav>
      <div className="shrink-0 px-2 pb-2">
        <AccountMenu {...account} />
      </div>
    </div>
  );
}

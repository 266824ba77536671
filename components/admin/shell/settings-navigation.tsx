"use client";

import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { currentLink } from "@/components/ui/current-link";
import { LinkTabs } from "@/components/ui/tabs";
import { useWorkspace } from "../workspace";
import { NavLink } from "./nav-link";
import { navigationFor } from "./shell-data";

/** A column beside the screen where there is room, and tabs above it where there is not. */
export function SettingsNavigation(): ReactNode {
  const t = useTranslations();
  const { actor, href } = useWorkspace();
  const links = navigationFor(actor, "settings").map(({ path, label, icon }) => ({
    href: href(path),
    label: t(label),
    icon,
  }));
  const here = currentLink(
    usePathname(),
    links.map((link) => link.href),
  );
  const title = t("admin.shell.settings");
  if (!links.length) return null;
  return (
    <>
      <LinkTabs label={title} tabs={links} className="px-4 pt-1 md:px-8 xl:hidden" />
      <nav aria-label={title} className="w-52 shrink-0 border-e max-xl:hidden">
        <div className="sticky top-bar px-2 pt-7">
          <p className="flex h-8 items-center px-2 text-xs text-muted">{title}</p>
          <ul className="flex flex-col gap-px">
            {links.map((link) => (
              <NavLink key={link.href} {...link} current={link.href === here} />
            ))}
          </ul>
        </div>
      </nav>
    </>
  );
}

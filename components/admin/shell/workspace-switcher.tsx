"use client";

import { Check, ChevronsUpDown, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { Menu, MenuItem, MenuLabel, MenuSeparator } from "@/components/ui/menu";
import { fileUrl } from "@/lib/modules/files/schema";
import { useWorkspace } from "../workspace";
import type { ShellData } from "./shell-data";

export const SIDEBAR_BUTTON =
  "relative flex h-control-lg w-full min-w-0 items-center gap-2 rounded-md px-1.5 text-start transition-colors hover:bg-hover aria-expanded:bg-hover";

function WorkspaceLogo({ slug, name, logo_id }: ShellData["workspaces"][number]): ReactNode {
  const src = logo_id && fileUrl(slug, logo_id, "thumb");
  return (
    <Avatar square size="xs" name={name} src={src} className={src ? "object-contain" : "bg-accent text-on-accent"} />
  );
}

export function WorkspaceSwitcher({ workspaces }: Pick<ShellData, "workspaces">): ReactNode {
  const t = useTranslations("admin.shell");
  const { workspace } = useWorkspace();
  const current = workspaces.find(({ slug }) => slug === workspace.slug) ?? { ...workspace, logo_id: null };
  const trigger = (
    <button type="button" className={SIDEBAR_BUTTON}>
      <WorkspaceLogo {...current} />
      <bdi className="truncate text-base font-semibold">{current.name}</bdi>
      <span className="sr-only">{t("switch_workspace")}</span>
      <ChevronsUpDown aria-hidden className="ms-auto size-3.5 text-muted" />
    </button>
  );
  return (
    <Menu trigger={trigger} align="start" className="w-64">
      <MenuLabel>{t("workspaces")}</MenuLabel>
      {workspaces.map((other) => (
        <MenuItem
          key={other.slug}
          href={`/admin/${other.slug}`}
          textValue={other.name}
          icon={<WorkspaceLogo {...other} />}
          trailing={other === current && <Check aria-hidden />}
          aria-current={other === current}
        >
          <bdi>{other.name}</bdi>
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem href="/new-workspace" icon={<Plus aria-hidden className="mx-0.5" />}>
        {t("new_workspace")}
      </MenuItem>
    </Menu>
  );
}

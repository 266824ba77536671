import { useTranslations } from "next-intl";
import { NAVIGATION_GROUPS } from "@/lib/core/manifest";
import { collectionsManifest } from "@/lib/modules/collections/manifest";
import { manifests } from "@/lib/modules/manifests";
import type { AccountMenuProps } from "../shell/account-menu";
import { navigationFor, type ShellData } from "../shell/shell-data";
import { setTheme, THEME_ICONS, THEMES } from "../theme";
import { useWorkspace } from "../workspace";
import type { PaletteItem } from "./rank";

export type CommandSources = ShellData & AccountMenuProps;

/** Everything in the palette that needs no server, as far as the person may use it. */
export function useCommands({
  collections,
  workspaces,
  onHelp,
  onSignOut,
}: CommandSources): Record<"screens" | "actions" | "preferences", PaletteItem[]> {
  const t = useTranslations();
  const { actor, workspace, can, href } = useWorkspace();
  const link = (title: string, icon: string, to: string, subtitle?: string): PaletteItem => ({
    id: to,
    href: to,
    title,
    icon,
    subtitle,
  });
  const offered = manifests.flatMap(({ commands }) => commands).filter(({ permission }) => can(permission));
  const writable = can(collectionsManifest.permissions.write) ? collections : [];

  return {
    screens: [
      link(t("admin.shell.home"), "house", href("/")),
      ...collections.map(({ key, name, icon }) =>
        link(name, icon, href(`/collections/${key}`), t("admin.palette.collection")),
      ),
      ...NAVIGATION_GROUPS.flatMap((group) =>
        navigationFor(actor, group).map(({ label, icon, path }) =>
          link(t(label), icon, href(path), group === "top" ? undefined : t(`admin.shell.groups.${group}`)),
        ),
      ),
    ],
    actions: [
      ...offered
        .toSorted((a, b) => Number(a.path.startsWith("/settings")) - Number(b.path.startsWith("/settings")))
        .map(({ label, icon, path }) => link(t(label), icon, href(path))),
      ...writable.map(({ key, name }) =>
        link(t("admin.palette.add_record", { name }), "plus", href(`/collections/${key}/new`)),
      ),
      link(t("admin.shell.new_workspace"), "plus", "/new-workspace"),
    ],
    preferences: [
      link(t("admin.shell.account"), "user-round", "/account"),
      ...workspaces
        .filter(({ slug }) => slug !== workspace.slug)
        .map(({ slug, name }) => link(t("admin.palette.switch_to", { name }), "building-2", `/admin/${slug}`)),
      ...THEMES.map((theme) => ({
        id: theme,
        title: t(`admin.palette.theme.${theme}`),
        icon: THEME_ICONS[theme],
        run: () => setTheme(theme),
      })),
      { id: "help", title: t("admin.shortcuts.title"), icon: "keyboard", run: onHelp },
      { id: "sign-out", title: t("admin.shell.sign_out"), icon: "log-out", run: onSignOut },
    ],
  };
}

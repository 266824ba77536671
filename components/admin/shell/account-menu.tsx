"use client";

import { Ellipsis, Keyboard, LogOut, Server, UserRound } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { Icon } from "@/components/ui/icon";
import { Kbd } from "@/components/ui/kbd";
import { Menu, MenuItem, MenuLabel, MenuRadioGroup, MenuRadioItem, MenuSeparator } from "@/components/ui/menu";
import { LanguageChoices } from "../language/language-choices";
import { currentTheme, setTheme, THEME_ICONS, THEMES, toTheme } from "../theme";
import { useWorkspace } from "../workspace";
import { SIDEBAR_BUTTON } from "./workspace-switcher";

export interface AccountMenuProps {
  email: string;
  operator: boolean;
  onHelp(): void;
  onSignOut(): void;
}

/** Mounted only while the menu is open, which is when the page's theme can be read. */
function ThemeChoices(): ReactNode {
  const t = useTranslations("admin.theme");
  return (
    <MenuRadioGroup aria-label={t("label")} value={currentTheme()} onValueChange={(theme) => setTheme(toTheme(theme))}>
      {THEMES.map((theme) => (
        <MenuRadioItem key={theme} value={theme}>
          <Icon name={THEME_ICONS[theme]} />
          {t(theme)}
        </MenuRadioItem>
      ))}
    </MenuRadioGroup>
  );
}

export function AccountMenu({ email, operator, onHelp, onSignOut }: AccountMenuProps): ReactNode {
  const t = useTranslations("admin");
  const operatorTitle = useTranslations("instance.operator")("title");
  const { actor } = useWorkspace();
  const trigger = (
    <button type="button" className={SIDEBAR_BUTTON}>
      <Avatar size="xs" name={actor.name} />
      <bdi className="truncate font-medium">{actor.name}</bdi>
      <span className="sr-only">{t("shell.account_menu")}</span>
      <Ellipsis aria-hidden className="ms-auto text-muted" />
    </button>
  );
  return (
    <Menu trigger={trigger} side="top" align="start" className="w-56">
      <MenuLabel>{email}</MenuLabel>
      <MenuItem href="/account" icon={<UserRound aria-hidden />}>
        {t("shell.account")}
      </MenuItem>
      {operator && (
        <MenuItem href="/operator" icon={<Server aria-hidden />}>
          {operatorTitle}
        </MenuItem>
      )}
      <MenuItem onSelect={onHelp} icon={<Keyboard aria-hidden />} trailing={<Kbd keys="?" />}>
        {t("shortcuts.title")}
      </MenuItem>
      <MenuSeparator />
      <ThemeChoices />
      <MenuSeparator />
      <LanguageChoices />
      <MenuSeparator />
      <MenuItem onSelect={onSignOut} icon={<LogOut aria-hidden />}>
        {t("shell.sign_out")}
      </MenuItem>
    </Menu>
  );
}

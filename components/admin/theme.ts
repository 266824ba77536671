export const THEMES = ["light", "dark", "system"] as const;
export type Theme = (typeof THEMES)[number];

/** A cookie, so that the server can put the theme in the first byte of the page and nothing flashes. */
export const THEME_COOKIE = "tungsten.theme";

export const THEME_ICONS: Record<Theme, string> = { light: "sun", dark: "moon", system: "monitor" };

const YEAR_SECONDS = 365 * 24 * 60 * 60;

export function toTheme(value: string | undefined): Theme {
  return THEMES.find((theme) => theme === value) ?? "system";
}

export function currentTheme(): Theme {
  return toTheme(document.documentElement.dataset.theme);
}

export function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

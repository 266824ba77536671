import { useTranslations } from "next-intl";

// In order: every browser also claims to be those after it.
const BROWSERS = {
  Edge: /Edg(e|A|iOS)?\//,
  Opera: /OPR\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
};
const SYSTEMS = {
  iOS: /iPhone|iPad/,
  Android: /Android/,
  ChromeOS: /CrOS/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  Linux: /Linux/,
};

function firstMatch(patterns: Record<string, RegExp>, text: string): string | undefined {
  return Object.entries(patterns).find(([, pattern]) => pattern.test(text))?.[0];
}

/** Words a User-Agent header as "Firefox on Windows", or by its first word when a program sent it. */
export function useDeviceName(): (userAgent: string | null) => string {
  const t = useTranslations("auth.account.sessions");
  return (userAgent) => {
    if (!userAgent) return t("unknown");
    const [browser, system] = [firstMatch(BROWSERS, userAgent), firstMatch(SYSTEMS, userAgent)];
    return browser && system ? t("device", { browser, system }) : userAgent.replace(/\s.*/s, "").slice(0, 40);
  };
}

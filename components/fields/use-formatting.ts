import { useLocale } from "next-intl";
import { useWorkspace } from "@/components/admin/workspace";
import { localise, type LocalisedText } from "@/lib/core/localised";
import type { Formatting } from "@/lib/modules/collections/schema";

export function useFormatting(): Required<Formatting> {
  const { time_zone, locales } = useWorkspace().workspace;
  return { time_zone, locales, locale: useLocale() };
}

/** Puts a label or a name in the reader's language, or else the workspace's. */
export function useLocalise(): (text: LocalisedText | null | undefined) => string {
  const { locale, locales } = useFormatting();
  return (text) => localise(text, locale, ...locales);
}

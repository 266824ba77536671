import { useLocale } from "next-intl";
import { createContext, use } from "react";
import type { Result } from "@/lib/core/errors";
import { settle } from "../api";
import { notify } from "../notify";
import { mayLeave } from "../use-unsaved";

export type SaveLanguage = (language: string) => Promise<Result<void>>;

export const SaveLanguageContext = createContext<SaveLanguage | null>(null);

/** The interface's language, and a way to change it. A change reloads the page, since every word on it is stale. */
export function useLanguage(): [string, (language: string) => Promise<void>] {
  const current = useLocale();
  const save = use(SaveLanguageContext);

  async function choose(language: string): Promise<void> {
    if (!save || language === current || !(await mayLeave())) return;
    const result = await settle(save(language));
    if (result.ok) location.reload();
    else notify({ title: result.message, tone: "danger" });
  }

  return [current, choose];
}

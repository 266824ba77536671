"use server";

import type { Result } from "@/lib/core/errors";
import { languageSchema } from "@/lib/core/languages";
import { parse } from "@/lib/core/validation";
import { attempt } from "./attempt";
import { chooseLanguage } from "./language";

export async function saveLanguage(language: string): Promise<Result<void>> {
  return attempt(() => chooseLanguage(parse(languageSchema, language)));
}

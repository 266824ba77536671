import type { Language } from "@/lib/core/languages";
import { unscoped } from "../db/client";

export async function setLanguage(userId: string, locale: Language): Promise<void> {
  await unscoped().user.update({ where: { id: userId }, data: { locale } });
}

"use client";

import { Eye, EyeOff } from "lucide-react";
import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { TopBarSlot } from "@/components/admin/shell/top-bar-slot";
import { useApi } from "@/components/admin/use-api";
import { IconButton } from "@/components/ui/button";
import type { PrivacySettings } from "@/lib/modules/collections/schema";
import { setRevealAll, useAnythingToReveal, useRevealAll } from "./reveal-all";

/** Mounted once, in the layout. It appears in the top bar only when the screen has something that this person may reveal. */
export function RevealToggle(): ReactNode {
  const t = useTranslations("fields.private");
  const [anything, on] = [useAnythingToReveal(), useRevealAll()];
  const { data: settings } = useApi<PrivacySettings>(anything ? "/privacy" : null);
  const pathname = usePathname();
  // Each screen starts hidden.
  useEffect(() => () => setRevealAll(false), [pathname]);

  if (!anything || !settings?.reveal_toggle) return null;
  return (
    <TopBarSlot>
      {" "}
      <IconButton
        label={t("reveal_all")}
        tooltip={t(on ? "hide_all" : "reveal_all")}
        aria-pressed={on}
        onClick={() => setRevealAll(!on)}
        icon={on ? <EyeOff aria-hidden /> : <Eye aria-hidden />}
      />
    </TopBarSlot>
  );
}

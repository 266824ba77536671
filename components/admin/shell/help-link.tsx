"use client";

import { CircleHelp } from "lucide-react";
import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { useWorkspace } from "../workspace";

/** Opens the handbook's page about this screen in another tab, so that work in hand stays as it is. */
export function HelpLink(): ReactNode {
  const t = useTranslations("handbook");
  const { href } = useWorkspace();
  const screen = usePathname().slice(href("/").length) || "/";
  return (
    <IconButton asChild label={t("help")}>
      <a href={href(`/handbook/help?${new URLSearchParams({ screen })}`)} target="_blank">
        <CircleHelp aria-hidden className="rtl:-scale-x-100" />
      </a>
    </IconButton>
  );
}

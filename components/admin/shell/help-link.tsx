"use client";

import { CircleHelp } from "lucide-react";
import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { useWorkspace } from "../workspace";

/** Opens in another tab, so that work in hand stays as it is. */
export function HelpButton({ href }: { href: string }): ReactNode {
  const t = useTranslations("handbook");
  return (
    <IconButton asChild label={t("help")}>
      <a href={href} target="_blank">
        <CircleHelp aria-hidden className="rtl:-scale-x-100" />
      </a>
    </IconButton>
  );
}

/** Leads to the handbook's page about the screen that is open. */
export function HelpLink(): ReactNode {
  const { href } = useWorkspace();
  const screen = usePathname().slice(href("/").length) || "/";
  return <HelpButton href={href(`/handbook/help?${new URLSearchParams({ screen })}`)} />;
}

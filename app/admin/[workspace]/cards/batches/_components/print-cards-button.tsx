"use client";

import { Printer } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { ButtonLink } from "@/components/ui/button";
import { cardPermissions } from "@/lib/modules/cards/manifest";

export function PrintCardsButton(): ReactNode {
  const t = useTranslations("batches");
  const { can, href } = useWorkspace();
  if (!can(cardPermissions.print)) return null;
  return (
    <ButtonLink variant="primary" icon={<Printer />} href={href("/cards/batches/new")}>
      {t("new")}
    </ButtonLink>
  );
}

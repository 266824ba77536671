import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { CardStatus } from "@/lib/modules/cards/schema";

const TONES = { valid: "success", expired: "warning", revoked: "danger" } as const;

export function CardStatusBadge({ status }: { status: CardStatus }): ReactNode {
  const t = useTranslations("cards.status");
  return (
    <Badge dot tone={TONES[status]}>
      {t(status)}
    </Badge>
  );
}

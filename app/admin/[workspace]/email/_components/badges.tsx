import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { MessageStatus, TemplateSummary } from "@/lib/modules/mail/schema";

const TEMPLATE_TONES = { default: "neutral", customised: "accent", own: "info", locked: "neutral" } as const;
const MESSAGE_TONES = {
  pending: "warning",
  sent: "success",
  failed: "danger",
  skipped: "neutral",
  cancelled: "neutral",
} as const;

export function TemplateBadge({ status }: Pick<TemplateSummary, "status">): ReactNode {
  return <Badge tone={TEMPLATE_TONES[status]}>{useTranslations("mail.templates.status")(status)}</Badge>;
}

export function MessageBadge({ status }: { status: MessageStatus }): ReactNode {
  return (
    <Badge dot tone={MESSAGE_TONES[status]}>
      {useTranslations("mail.status")(status)}
    </Badge>
  );
}

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { canSendMail } from "@/lib/platform/mail/settings";

/** Says why nothing leaves the outbox, if nothing can. */
export function NoSmtp(): ReactNode {
  const t = useTranslations("mail.no_smtp");
  if (canSendMail()) return null;
  return (
    <Alert tone="warning" title={t("title")}>
      {t("body")}
    </Alert>
  );
}

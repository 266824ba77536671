import { ChevronLeft, ChevronRight } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { MailStatus } from "@/lib/modules/mail/schema";
import type { Preflight } from "@/lib/modules/mailings/schema";
import { EmailPreview } from "../../../_components/email-preview";

interface ReachProps {
  preflight: Preflight;
  limit: MailStatus["rate_limit"];
  stale: boolean;
  onPosition(position: number): void;
}

/** Who would get the mailing, who would not, and what each would read. */
export function Reach({ preflight, limit, stale, onPosition }: ReachProps): ReactNode {
  const t = useTranslations("mailings.reach");
  const format = useFormatter();
  const { total, ready, skipped, private_fields, preview } = preflight;
  return (
    <>
      <Card role="status" className="flex flex-col gap-1 px-4 py-3">
        <p className="text-base font-medium">{t("ready", { ready, total })}</p>
        {skipped.map(({ reason, count, examples }) => (
          <p key={reason} className="text-muted wrap-anywhere">
            {t(`skipped.${reason}`, { count })}{" "}
            <bdi>
              {format.list(examples, { type: "unit" })}
              {count > examples.length && "…"}
            </bdi>
          </p>
        ))}
        {ready > limit.messages && <p className="text-muted">{t("over_cap", limit)}</p>}
      </Card>
      {private_fields.length > 0 && (
        <Alert tone="warning">{t("private", { fields: format.list(private_fields) })}</Alert>
      )}
      {preview && (
        <>
          <div className="flex items-center gap-1">
            <p className="me-auto min-w-0 truncate font-medium">{t("as_read_by", { name: preview.title })}</p>
            <IconButton
              label={t("previous")}
              disabled={preview.position === 0}
              onClick={() => onPosition(preview.position - 1)}
            >
              <ChevronLeft className="rtl:rotate-180" />
            </IconButton>
            <IconButton
              label={t("next")}
              disabled={preview.position === ready - 1}
              onClick={() => onPosition(preview.position + 1)}
            >
              <ChevronRight className="rtl:rotate-180" />
            </IconButton>
          </div>
          <EmailPreview email={preview} stale={stale} />
        </>
      )}
    </>
  );
}

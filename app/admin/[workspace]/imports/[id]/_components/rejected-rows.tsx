"use client";

import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import type { ImportReport } from "@/lib/modules/imports/schema";

export function RejectedRows({ report: { id, rejected, collection } }: { report: ImportReport }): ReactNode {
  const t = useTranslations("imports.report");
  const { apiUrl, href } = useWorkspace();
  const actions = (
    <>
      {(["xlsx", "csv"] as const).map((format) => (
        <ButtonLink
          key={format}
          download
          icon={<Download aria-hidden />}
          href={apiUrl(`/imports/${id}/rejected`, { format })}
        >
          {t(`download_${format}`)}
        </ButtonLink>
      ))}
      <ButtonLink href={href(`/imports/new?collection=${encodeURIComponent(collection)}`)}>
        {t("import_again")}
      </ButtonLink>
    </>
  );
  return (
    <Alert tone="danger" title={t("rejected_title", { rejected })} action={actions}>
      {t("rejected_body")}
    </Alert>
  );
}

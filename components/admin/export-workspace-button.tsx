import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";

export function ExportWorkspaceButton({ slug }: { slug: string }): ReactNode {
  const t = useTranslations("instance.export");
  return (
    <ButtonLink download href={`/admin/${slug}/api/workspace/export`} icon={<Download aria-hidden />}>
      {t("button")}
    </ButtonLink>
  );
}

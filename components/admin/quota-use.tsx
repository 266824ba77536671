import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Progress } from "@/components/ui/progress";

interface QuotaUseProps {
  label: string;
  used: number;
  limit: number | null;
}

/** How much is used, with a bar when there is a limit. */
export function QuotaUse({ label, used: exact, limit }: QuotaUseProps): ReactNode {
  const t = useTranslations("instance.quotas");
  const format = useFormatter();
  const used = Math.ceil(exact * 10) / 10;
  if (limit === null) return <span className="tabular-nums">{format.number(used)}</span>;
  const tone = used >= limit ? "danger" : "accent";
  return (
    <div className="flex min-w-24 flex-col gap-1 whitespace-nowrap tabular-nums">
      {t("of", { used, limit })}
      <Progress label={label} value={Math.min(used, limit)} max={limit} tone={tone} />
    </div>
  );
}

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Skeleton } from "@/components/ui/skeleton";
import { Page } from "./page";

const ROW_WIDTHS = ["w-2/5", "w-1/3", "w-1/2", "w-1/4", "w-2/5"];

export function PageSkeleton(): ReactNode {
  const t = useTranslations("ui");
  return (
    <Page role="status" aria-label={t("loading")}>
      <Skeleton className="my-1 h-6 w-44" />
      <Card className="divide-y">
        {ROW_WIDTHS.map((width, index) => (
          <div key={index} className="flex h-row items-center px-4">
            <Skeleton className={`h-3 ${width}`} />
          </div>
        ))}
      </Card>
    </Page>
  );
}

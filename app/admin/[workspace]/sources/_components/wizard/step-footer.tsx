import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";

export function StepFooter({ onBack, children }: { onBack?(): void; children: ReactNode }): ReactNode {
  const t = useTranslations("sources.wizard");
  return (
    <div className="sticky bottom-0 -mx-1 flex items-center justify-end gap-3 border-t bg-surface px-1 py-3">
      {onBack && (
        <Button className="me-auto" onClick={onBack}>
          {t("back")}
        </Button>
      )}
      {children}
    </div>
  );
}

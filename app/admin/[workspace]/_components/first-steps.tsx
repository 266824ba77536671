"use client";

import { ChevronRight, CircleCheck, CircleDashed } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, CardHeader } from "@/components/ui/card";
import type { Home } from "@/lib/modules/home/schema";
import { LinkRow } from "./link-row";

export function FirstSteps({ steps, hide }: { steps: Home["steps"]; hide: ReactNode }): ReactNode {
  const t = useTranslations("home.steps");
  const progress = t("progress", { done: steps.filter(({ done }) => done).length, total: steps.length });
  return (
    <Card className="overflow-hidden">
      <CardHeader title={t("title")} description={progress} actions={hide} />
      <ol className="divide-y">
        {steps.map(({ label, description, path, done }) => (
          <LinkRow
            key={path}
            path={path}
            title={label}
            subtitle={description}
            leading={
              done ? (
                <CircleCheck role="img" aria-label={t("done")} className="size-5 text-success" />
              ) : (
                <CircleDashed aria-hidden className="size-5 text-muted" />
              )
            }
          >
            <ChevronRight aria-hidden className="rtl:rotate-180" />
          </LinkRow>
        ))}
      </ol>
    </Card>
  );
}

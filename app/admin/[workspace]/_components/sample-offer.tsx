"use client";

import { Sparkles } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SettingRow } from "@/components/account/setting-row";
import { ActionButton } from "@/components/admin/action-button";
import { useWork } from "@/components/admin/use-work";
import { WorkProgress } from "@/components/admin/work-progress";
import { Card } from "@/components/ui/card";
import type { WorkStatus } from "@/lib/core/schemas";
import type { SampleLoad } from "@/lib/modules/home/schema";
import { loadSamples } from "../actions";

function Loading({ initial }: { initial: SampleLoad & { status: WorkStatus } }): ReactNode {
  const t = useTranslations("home.samples");
  const { status, completed_count, total_count } = useWork("/sample-data", initial);
  return (
    <WorkProgress className="p-4" label={t("loading")} status={status} done={completed_count} total={total_count} />
  );
}

export function SampleOffer({ load }: { load: SampleLoad }): ReactNode {
  const t = useTranslations("home.samples");
  const { status, error } = load;
  const mark = (
    <span className="flex size-9 shrink-0 items-center justify-center rounded-lg bg-accent-soft text-accent-text">
      <Sparkles aria-hidden />
    </span>
  );
  return (
    <Card>
      {status && status !== "failed" ? (
        <Loading initial={{ ...load, status }} />
      ) : (
        <SettingRow
          leading={mark}
          title={t("title")}
          description={status ? t("failed", { reason: error ?? "" }) : t("description")}
        >
          <ActionButton variant="primary" action={loadSamples} input={{}}>
            {t(status ? "retry" : "load")}
          </ActionButton>
        </SettingRow>
      )}
    </Card>
  );
}

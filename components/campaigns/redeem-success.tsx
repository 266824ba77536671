"use client";

import { Check } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import type { PageSuccess } from "@/lib/modules/campaigns/schema";

function focus(heading: HTMLElement | null): void {
  heading?.focus();
}

export function RedeemSuccess({
  name,
  description,
  rewards,
  onAnother,
}: PageSuccess & { onAnother(): void }): ReactNode {
  const t = useTranslations("campaigns.page");
  const { number } = useFormatter();
  return (
    <div className="flex animate-pop flex-col gap-4">
      <div className="flex flex-col items-center gap-1 text-center wrap-anywhere">
        <span className="mb-2 flex size-11 items-center justify-center rounded-full bg-accent text-on-accent">
          <Check aria-hidden className="size-5" />
        </span>
        <h1 ref={focus} tabIndex={-1} className="text-xl font-semibold outline-none">
          {t("redeemed")}
        </h1>
        <bdi className="text-base font-medium">{name}</bdi>
        {description && <bdi className="text-muted">{description}</bdi>}
      </div>
      {rewards.length > 0 && (
        <ul aria-label={t("rewards")} className="divide-y rounded-lg border">
          {rewards.map((reward, index) => (
            <li key={index} className="flex items-center gap-3 px-3 py-2.5">
              <span className="flex size-8 shrink-0 items-center justify-center rounded-lg bg-accent-soft">
                <Icon name={reward.icon ?? "gift"} />
              </span>
              <span className="min-w-0 flex-1 wrap-anywhere">
                <span dir="auto" className="block font-medium">
                  {reward.name}
                </span>
                {reward.description && (
                  <span dir="auto" className="block text-xs text-muted">
                    {reward.description}
                  </span>
                )}
              </span>
              <span className="text-base font-semibold tabular-nums">×{number(reward.amount)}</span>
            </li>
          ))}
        </ul>
      )}
      <Button size="lg" onClick={onAnother}>
        {t("another")}
      </Button>
    </div>
  );
}

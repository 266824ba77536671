"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { Badge } from "@/components/ui/badge";
import {
  type Campaign,
  type CampaignStatus,
  type Code,
  type Edge,
  type LabelledReward,
  toWallClock,
} from "@/lib/modules/campaigns/schema";

const CAMPAIGN_TONES = { active: "success", scheduled: "info", paused: "warning", expired: "neutral" } as const;
const CODE_TONES = { available: "success", redeemed: "neutral", disabled: "danger" } as const;

export function CampaignBadge({ status }: { status: CampaignStatus }): ReactNode {
  return (
    <Badge dot tone={CAMPAIGN_TONES[status]}>
      {useTranslations("campaigns.status")(status)}
    </Badge>
  );
}

export function CodeBadge({ status }: Pick<Code, "status">): ReactNode {
  return (
    <Badge dot tone={CODE_TONES[status]}>
      {useTranslations("campaigns.codes.status")(status)}
    </Badge>
  );
}

export function RewardBadges({
  rewards,
  most = rewards.length,
}: {
  rewards: LabelledReward[];
  most?: number;
}): ReactNode {
  const t = useTranslations("campaigns.rewards");
  if (!rewards.length) return <span className="text-muted">{t("none")}</span>;
  return (
    <span className="inline-flex flex-wrap gap-1">
      {rewards.slice(0, most).map(({ type, label, amount }, index) => (
        <Badge key={index}>{t("short", { amount, name: label ?? type })}</Badge>
      ))}
      {rewards.length > most && <Badge>{t("more", { count: rewards.length - most })}</Badge>}
    </span>
  );
}

/** One end of the window, without its time when it is a whole day. */
export function WindowEdge({ campaign, edge }: { campaign: Campaign; edge: Edge }): ReactNode {
  const t = useTranslations("campaigns.window");
  const { time_zone } = useWorkspace().workspace;
  const instant = campaign[`${edge}_at`];
  if (!instant) return <span className="text-muted">{t(`no_${edge}`)}</span>;
  return (
    <DateTime value={instant} format={toWallClock(instant, time_zone, edge).includes("T") ? "datetime" : "date"} />
  );
}

export function Count({ value }: { value: number }): ReactNode {
  return <span className="tabular-nums">{useFormatter().number(value)}</span>;
}

/** How often a code, or each code of a batch, may be used. */
export function Rules({
  reusable,
  max_uses,
  max_uses_per_player,
}: Pick<Code, "reusable" | "max_uses" | "max_uses_per_player">): ReactNode {
  const t = useTranslations("campaigns.rules");
  const total = !reusable ? t("single") : max_uses ? t("limited", { count: max_uses }) : t("unlimited");
  return max_uses_per_player ? t("with_player_limit", { total, count: max_uses_per_player }) : total;
}

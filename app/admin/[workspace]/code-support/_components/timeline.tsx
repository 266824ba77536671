"use client";

import { CircleCheck, CircleX, Undo2 } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { type RedeemHistory, type Redemption, supportPath } from "@/lib/modules/campaigns/schema";
import { UndoDialog } from "../../campaigns/_components/undo-dialog";

interface Entry {
  key: string;
  at: string;
  icon: ReactNode;
  title: string;
  attempt: Pick<Redemption, "code" | "player_id"> & { campaign_id: string | null };
  detail: string;
  action?: ReactNode;
}

function EntryRow({ entry, campaign }: { entry: Entry; campaign?: string }): ReactNode {
  const t = useTranslations("campaigns.support");
  const { href } = useWorkspace();
  const { code, player_id: player } = entry.attempt;
  const link = "text-text underline decoration-border-strong underline-offset-2 hover:decoration-current";
  return (
    <li className="flex gap-3 px-4 py-3">
      <span aria-hidden className="mt-0.5">
        {entry.icon}
      </span>
      <div className="flex min-w-0 flex-1 flex-col gap-1">
        <p className="flex flex-wrap justify-between gap-x-4">
          <span className="font-medium">{entry.title}</span>
          <DateTime value={entry.at} className="text-muted" />
        </p>
        <div className="flex flex-wrap items-center justify-between gap-2">
          <p className="flex min-w-0 flex-wrap gap-x-3 gap-y-1 wrap-anywhere text-muted">
            {code && (
              <Link href={href(supportPath(code))} className={`font-mono ${link}`}>
                {code}
              </Link>
            )}
            {player && (
              <Link href={href(supportPath(player))} className={link}>
                {t("player", { player })}
              </Link>
            )}
            {campaign && <bdi>{campaign}</bdi>}
            <bdi>{entry.detail}</bdi>
          </p>
          {entry.action}
        </div>
      </div>
    </li>
  );
}

export function Timeline({
  history: { code, redemptions, failures, campaigns, has_more },
}: {
  history: RedeemHistory;
}): ReactNode {
  const t = useTranslations("campaigns");
  const { can } = useWorkspace();
  const [undoing, setUndoing] = useState<Redemption>();
  const common = (attempt: Redemption | RedeemHistory["failures"][number]): Omit<Entry, "icon" | "title"> => ({
    key: attempt.id,
    at: attempt.created_at,
    attempt,
    detail: [t(`channels.${attempt.channel}`), attempt.address].filter(Boolean).join(", "),
  });

  const entries: Entry[] = failures.map((failure) => ({
    ...common(failure),
    icon: <CircleX className="text-danger" />,
    title: t("support.refused", { reason: t(`reasons.${failure.reason}`) }),
  }));
  for (const redemption of redemptions) {
    const { id, undone_at, undone_by, undo_reason } = redemption;
    const action = !undone_at && can(campaignPermissions.undo) && (
      <Button size="sm" icon={<Undo2 />} onClick={() => setUndoing(redemption)}>
        {t("undo.submit")}
      </Button>
    );
    entries.push({
      ...common(redemption),
      icon: <CircleCheck className="text-success" />,
      title: t("redemptions.redeemed"),
      action,
    });
    if (!undone_at) continue;
    const title = t("support.undone_by", { name: undone_by ?? "" });
    entries.push({
      key: `${id}-undone`,
      at: undone_at,
      attempt: redemption,
      icon: <Undo2 className="text-warning" />,
      title,
      detail: undo_reason ?? "",
    });
  }
  entries.sort((a, b) => b.at.localeCompare(a.at));
  // The code's own card already names its campaign.
  const nameOf = ({ attempt }: Entry): string | undefined =>
    campaigns.find(({ id }) => id === attempt.campaign_id && id !== code?.campaign_id)?.name;

  return (
    <Card className="flex-1">
      <CardHeader title={t("support.timeline")} description={has_more && t("support.newest_only")} />
      {!entries.length && <p className="p-4 text-muted">{t("support.untried")}</p>}
      <ol className="divide-y">
        {entries.map((entry) => (
          <EntryRow key={entry.key} entry={entry} campaign={nameOf(entry)} />
        ))}
      </ol>
      {undoing && <UndoDialog redemption={undoing} onClose={() => setUndoing(undefined)} />}
    </Card>
  );
}

"use client";

import { Ban, RotateCcw, SearchX } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Code as Copyable } from "@/components/ui/copy";
import { DescriptionList } from "@/components/ui/description-list";
import { EmptyState } from "@/components/ui/empty-state";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import type { Campaign, Code, RedeemHistory } from "@/lib/modules/campaigns/schema";
import { CampaignBadge, CodeBadge, Count, RewardBadges, Rules, WindowEdge } from "../../campaigns/_components/badges";
import { disableCodes, enableCodes } from "../../campaigns/actions";
import { Timeline } from "./timeline";

function CodeCard({
  code,
  campaign,
  record,
}: {
  code: Code;
  campaign: Campaign;
  record: RedeemHistory["record"];
}): ReactNode {
  const t = useTranslations("campaigns");
  const { can, href } = useWorkspace();
  const toggle = can(campaignPermissions.writeCodes) && (
    <ActionButton
      size="sm"
      icon={code.disabled_at ? <RotateCcw /> : <Ban />}
      action={code.disabled_at ? enableCodes : disableCodes}
      input={{ id: campaign.id, selection: { ids: [code.id] } }}
    >
      {t(code.disabled_at ? "codes.enable" : "codes.disable")}
    </ActionButton>
  );
  const link = (
    <span className="flex flex-wrap items-center gap-x-2">
      <Link href={href(`/campaigns/${campaign.id}`)} className="font-medium hover:underline">
        {campaign.name}
      </Link>
      <CampaignBadge status={campaign.status} />
    </span>
  );
  const holder = record && (
    <Link href={href(`/collections/${record.collection}/${record.id}`)} className="font-medium hover:underline">
      {record.title}
    </Link>
  );
  const items = [
    { label: t("fields.status"), value: <CodeBadge status={code.status} /> },
    ...(code.disabled_at ? [{ label: t("codes.status.disabled"), value: <DateTime value={code.disabled_at} /> }] : []),
    { label: t("codes.rules"), value: <Rules {...code} /> },
    { label: t("codes.uses"), value: <Count value={code.uses} /> },
    ...(holder ? [{ label: t("support.holder"), value: holder }] : []),
    { label: t("one"), value: link },
    { label: t("rewards.title"), value: <RewardBadges rewards={campaign.rewards} /> },
    { label: t("window.start"), value: <WindowEdge campaign={campaign} edge="start" /> },
    { label: t("window.end"), value: <WindowEdge campaign={campaign} edge="end" /> },
  ];
  return (
    <Card className="lg:w-96 lg:shrink-0">
      <CardHeader title={<Copyable value={code.code} />} actions={toggle} />
      <CardBody>
        <DescriptionList items={items} />
      </CardBody>
    </Card>
  );
}

export function History({ text, history }: { text: string; history: RedeemHistory }): ReactNode {
  const t = useTranslations("campaigns.support");
  const { code, campaigns, redemptions, failures } = history;
  const campaign = campaigns.find(({ id }) => id === code?.campaign_id);
  if (!code && !redemptions.length && !failures.length) {
    return (
      <Card>
        <EmptyState icon={<SearchX />} title={t("nothing_title", { text })} description={t("nothing_body")} />
      </Card>
    );
  }
  return (
    <div className="flex flex-col gap-4 lg:flex-row lg:items-start">
      {code && campaign && <CodeCard code={code} campaign={campaign} record={history.record} />}
      <Timeline history={history} />
    </div>
  );
}

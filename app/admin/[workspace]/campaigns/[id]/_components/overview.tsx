"use client";

import { Pencil } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { CustomValues } from "@/components/fields/custom-fields";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Code } from "@/components/ui/copy";
import { DescriptionList } from "@/components/ui/description-list";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import type { Campaign, RedeemSetup } from "@/lib/modules/campaigns/schema";
import type { Field } from "@/lib/modules/collections/schema";
import { RewardBadges, WindowEdge } from "../../_components/badges";
import { Statistics } from "../../_components/statistics";

export function Overview({
  campaign,
  fields,
  settings,
}: {
  campaign: Campaign;
  fields: Field[];
  settings: RedeemSetup;
}): ReactNode {
  const t = useTranslations("campaigns");
  const { number } = useFormatter();
  const { can, href } = useWorkspace();
  const details = [
    { label: t("rewards.title"), value: <RewardBadges rewards={campaign.rewards} /> },
    { label: t("window.start"), value: <WindowEdge campaign={campaign} edge="start" /> },
    { label: t("window.end"), value: <WindowEdge campaign={campaign} edge="end" /> },
    { label: t("codes.title"), value: number(campaign.code_count) },
    { label: t("redemptions.title"), value: number(campaign.redemption_count) },
  ];
  const edit = can(campaignPermissions.write) && (
    <ButtonLink size="sm" icon={<Pencil />} href={href(`/campaigns/${campaign.id}/edit`)}>
      {t("edit")}
    </ButtonLink>
  );
  const configure = can(campaignPermissions.configure) && (
    <ButtonLink size="sm" href={href("/settings/redeeming")}>
      {t("overview.configure")}
    </ButtonLink>
  );
  return (
    <div className="flex flex-col gap-4">
      <Statistics campaignId={campaign.id} />
      <div className="grid gap-4 lg:grid-cols-2">
        <Card>
          <CardHeader title={t("overview.details")} actions={edit} />
          <CardBody className="flex flex-col gap-2.5">
            <DescriptionList items={details} />
            <CustomValues target="campaigns" id={campaign.id} fields={fields} shown={campaign.custom} />
          </CardBody>
        </Card>
        <Card>
          <CardHeader title={t("overview.where")} actions={configure} />
          <CardBody className="flex flex-col gap-2">
            <p>{t(settings.page_enabled ? "overview.page_on" : "overview.page_off")}</p>
            {settings.page_enabled && <Code block value={settings.page_url} />}
            <p className="mt-2">{t(`overview.api_${settings.api_access}`)}</p>
            {settings.api_access !== "off" && <Code block value={`${settings.api_url}/{code}`} />}
          </CardBody>
        </Card>
      </div>
    </div>
  );
}

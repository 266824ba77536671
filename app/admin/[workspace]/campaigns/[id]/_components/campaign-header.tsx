"use client";

import { Ellipsis, Pause, Pencil, Play, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { api } from "@/components/admin/api";
import { PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { IconButton } from "@/components/ui/button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { LinkTabs } from "@/components/ui/tabs";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import type { Campaign } from "@/lib/modules/campaigns/schema";
import { CampaignBadge } from "../../_components/badges";
import { updateCampaign } from "../../actions";
import { AddCodes } from "./add-codes";
import { RunningBatches } from "./running-batches";

function CampaignActions({ campaign }: { campaign: Campaign }): ReactNode {
  const t = useTranslations("campaigns");
  const router = useRouter();
  const { href } = useWorkspace();
  const { id, name, paused, code_count: codes, redemption_count: redemptions } = campaign;
  // Not a server action, whose refresh would show this page as not found on the way out.
  const remove = useAction((slug) => api(slug, "DELETE", `/campaigns/${id}`, {}, { refresh: false }), {
    confirm: {
      title: t("delete.title", { name }),
      body: t("delete.body", { codes, redemptions }),
      confirmLabel: t("delete.submit"),
      tone: "danger",
      typeToConfirm: codes ? name : undefined,
    },
    success: t("delete.done"),
    onSuccess: () => router.push(href("/campaigns")),
  });
  return (
    <>
      <ActionButton
        action={updateCampaign}
        input={{ id, paused: !paused }}
        icon={paused ? <Play /> : <Pause />}
        success={t(paused ? "resumed" : "paused")}
      >
        {t(paused ? "resume" : "pause")}
      </ActionButton>
      <Menu
        align="end"
        trigger={
          <IconButton variant="secondary" label={t("more")}>
            <Ellipsis />
          </IconButton>
        }
      >
        <MenuItem icon={<Pencil />} href={href(`/campaigns/${id}/edit`)}>
          {t("edit")}
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={<Trash2 />} tone="danger" onSelect={() => void remove.run({})}>
          {t("delete.submit")}
        </MenuItem>
      </Menu>
    </>
  );
}

export function CampaignHeader({ campaign }: { campaign: Campaign }): ReactNode {
  const t = useTranslations("campaigns");
  const { can, href } = useWorkspace();
  const home = href(`/campaigns/${campaign.id}`);
  const tabs = (["codes", "redemptions", "batches"] as const).map((tab) => ({
    href: `${home}/${tab}`,
    label: t(`${tab}.title`),
  }));
  return (
    <>
      <PageHeader
        title={campaign.name}
        badge={<CampaignBadge status={campaign.status} />}
        description={campaign.description && <p dir="auto">{campaign.description}</p>}
        breadcrumbs={[{ label: t("title"), path: "/campaigns" }]}
        actions={
          <>
            {can(campaignPermissions.writeCodes) && <AddCodes campaignId={campaign.id} />}
            {can(campaignPermissions.write) && <CampaignActions campaign={campaign} />}
          </>
        }
      />
      {can(campaignPermissions.readCodes) && (
        <>
          <LinkTabs label={t("one")} tabs={[{ href: home, label: t("overview.title") }, ...tabs]} />
          <RunningBatches campaignId={campaign.id} />
        </>
      )}
    </>
  );
}

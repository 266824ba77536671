import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { MAX_PLAYER_ID_LENGTH } from "@/lib/modules/campaigns/schema";
import { getRedeemHistory } from "@/lib/modules/campaigns/server";
import { Statistics } from "../campaigns/_components/statistics";
import { History } from "./_components/history";
import { LookUp } from "./_components/look-up";

export const generateMetadata = titled("campaigns.support.title");

export default adminPage(
  async ({ actor, searchParams }) => {
    const t = await getTranslations("campaigns.support");
    const q = searchParams.q?.trim().slice(0, MAX_PLAYER_ID_LENGTH) ?? "";
    return (
      <Page>
        <PageHeader title={t("title")} description={t("description")} />
        <LookUp key={q} initial={q} />
        {q ? (
          <History text={q} history={await getRedeemHistory.call(actor, { q })} />
        ) : (
          <Section title={t("all_campaigns")} className="mt-3">
            <Statistics />
          </Section>
        )}
      </Page>
    );
  },
  { permission: campaignPermissions.readCodes },
);

import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { ButtonLink } from "@/components/ui/button";
import { teamManifest } from "@/lib/modules/team/manifest";
import { listRoles } from "@/lib/modules/team/server";
import { env } from "@/lib/platform/env";
import { KeyList } from "./_components/key-list";
import { NewKey } from "./_components/new-key";

export const generateMetadata = titled("team.keys.title");

export default adminPage(
  async ({ actor }) => {
    const t = await getTranslations("team.keys");
    const roles = await listRoles.call(actor, {});
    const actions = (
      <>
        <ButtonLink href="/api/docs" target="_blank">
          {t("reference")}
        </ButtonLink>
        <NewKey roles={roles} apiUrl={`${env().APP_URL}/api/v1`} />
      </>
    );
    return (
      <Page>
        <PageHeader title={t("title")} description={t("description")} actions={actions} />
        <KeyList roles={roles} />
      </Page>
    );
  },
  { permission: teamManifest.permissions.manageKeys },
);

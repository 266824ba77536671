import { adminPage, titled } from "@/app/_server/page";
import { Page } from "@/components/admin/page";
import { teamManifest } from "@/lib/modules/team/manifest";
import { listRoles } from "@/lib/modules/team/server";
import { Roles } from "./_components/roles";

export const generateMetadata = titled("team.roles.title");

export default adminPage(
  async ({ actor }) => (
    <Page width="narrow">
      <Roles roles={await listRoles.call(actor, {})} />
    </Page>
  ),
  { permission: teamManifest.permissions.manageRoles },
);

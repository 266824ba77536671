import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { can } from "@/lib/core/permissions";
import { teamManifest } from "@/lib/modules/team/manifest";
import { listInvitations, listMemberFields, listRoles } from "@/lib/modules/team/server";
import { InvitationList } from "./_components/invitation-list";
import { InviteButton } from "./_components/invite-button";
import { MemberList } from "./_components/member-list";

export const generateMetadata = titled("team.members.title");

export default adminPage(async ({ actor }) => {
  const t = await getTranslations("team");
  const manages = can(actor, teamManifest.permissions.manageMembers);
  const [fields, roles, invitations] = await Promise.all([
    listMemberFields.call(actor, {}),
    listRoles.call(actor, {}),
    manages ? listInvitations.call(actor, { per_page: 1 }) : null,
  ]);
  return (
    <Page>
      <PageHeader
        title={t("members.title")}
        description={t("members.description")}
        actions={manages && <InviteButton roles={roles} />}
      />
      <MemberList roles={roles} fields={fields} />
      {Boolean(invitations?.data.length) && (
        <Section title={t("invitations.title")} description={t("invitations.description")}>
          <InvitationList roles={roles} />
        </Section>
      )}
    </Page>
  );
});

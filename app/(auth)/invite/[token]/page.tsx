import Link from "next/link";
import { redirect } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { oidcName } from "@/app/_server/oidc";
import { titled } from "@/app/_server/page";
import { currentSession } from "@/app/_server/session";
import { ActionButton } from "@/components/admin/action-button";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { isBuiltIn } from "@/lib/modules/team/schema";
import { findInvitation, hasVerifiedAccount, obstacleTo } from "@/lib/platform/auth/invitations";
import { AuthCard, DeadLink, TEXT_LINK } from "../../_components/auth-card";
import { CredentialsForm } from "../../_components/credentials-form";
import { ProviderButton } from "../../_components/provider-button";
import { SwitchAccount } from "../../_components/switch-account";
import { acceptInvitation, joinWorkspace } from "../../actions";

export const generateMetadata = titled("auth.invite.page");

interface InvitePageProps {
  params: Promise<{ token: string }>;
  searchParams: Promise<{ via?: unknown }>;
}

export default async function InvitePage({ params, searchParams }: InvitePageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const { token } = await params;
  const invitation = await findInvitation(token);
  const user = (await currentSession())?.user;
  // Back from the provider with a new account, which has just used the link up.
  if (!invitation && user && (await searchParams).via) redirect("/admin");
  if (!invitation) return <DeadLink reason={t("auth.errors.invitation_link")} />;

  const { email, role, custom_role, from_operator, created_by_name: inviter, workspace } = invitation;
  const roleName = isBuiltIn(role) ? t(`team.built_in.${role}.name`) : (custom_role?.name ?? "");
  const frame = {
    title: t("auth.invite.title", { workspace: workspace.name }),
    description: from_operator
      ? t("auth.invite.description_operator", { email })
      : t("auth.invite.description", { inviter, email, role: roleName }),
  };
  const here = `/invite/${token}`;
  const signInPath = `/sign-in?next=${encodeURIComponent(here)}`;
  const obstacle = user && obstacleTo(invitation, user);

  if (user && !obstacle) {
    return (
      <AuthCard {...frame}>
        <ActionButton variant="primary" size="lg" action={acceptInvitation.bind(null, token)} input={null}>
          {t("auth.invite.accept", { name: user.name })}
        </ActionButton>
      </AuthCard>
    );
  }

  const warning = user && obstacle && (
    <Alert tone="warning" action={<SwitchAccount next={here}>{t("auth.invite.switch")}</SwitchAccount>}>
      {t(`auth.invite.${obstacle}`, { email, current: user.email })}
    </Alert>
  );
  // Only the operator's links say whether an address has an account: any other inviter could probe with theirs.
  if (from_operator && (await hasVerifiedAccount(email))) {
    return (
      <AuthCard {...frame}>
        {warning || (
          <ButtonLink variant="primary" size="lg" href={signInPath}>
            {t("auth.invite.sign_in")}
          </ButtonLink>
        )}
      </AuthCard>
    );
  }

  const provider = oidcName(await getLocale());
  const link = (words: ReactNode): ReactNode => (
    <Link href={signInPath} className={TEXT_LINK}>
      {words}
    </Link>
  );
  return (
    <AuthCard {...frame} footer={!user && <p>{t.rich("auth.sign_up.sign_in", { link })}</p>}>
      {warning}
      <CredentialsForm
        asksName
        email={email}
        submit={joinWorkspace.bind(null, token)}
        submitLabel={t("auth.invite.submit")}
      />
      {provider && <ProviderButton provider={provider} next={`${here}?via=provider`} invitation={token} />}
    </AuthCard>
  );
}

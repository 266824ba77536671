import { ArrowLeft } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { oidcName } from "@/app/_server/oidc";
import { titled } from "@/app/_server/page";
import { requireSession } from "@/app/_server/session";
import { LanguageButtons } from "@/components/admin/language/language-buttons";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { HelpButton } from "@/components/admin/shell/help-link";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { securityOf } from "@/lib/platform/auth/account";
import { awaitedAddress } from "@/lib/platform/auth/address-check";
import { listSessions } from "@/lib/platform/auth/sessions";
import { workspacesOf } from "@/lib/platform/directory/workspaces";
import { canSendMail } from "@/lib/platform/mail/settings";
import { AddressRow } from "./_components/address-row";
import { Devices } from "./_components/devices";
import { PasswordRow } from "./_components/password-row";
import { ProfileForm } from "./_components/profile-form";
import { ProviderRow } from "./_components/provider-row";
import { SignOutButton } from "./_components/sign-out-button";
import { TwoFactorRow } from "./_components/two-factor-row";
import { Workspaces } from "./_components/workspaces";

export const generateMetadata = titled("auth.account.title");

export default async function AccountPage({
  searchParams,
}: {
  searchParams: Promise<{ error?: unknown }>;
}): Promise<ReactNode> {
  const session = await requireSession("/account");
  const t = await getTranslations("auth.account");
  const { user, sessionId } = session;
  const [security, sessions, workspaces, awaited] = await Promise.all([
    securityOf(session),
    listSessions(session),
    workspacesOf(user.id),
    awaitedAddress(session),
  ]);
  const provider = oidcName(user.locale);

  return (
    <main>
      <Page width="narrow">
        <div className="flex justify-between">
          <ButtonLink href="/admin" variant="ghost" icon={<ArrowLeft className="rtl:rotate-180" />} className="-ms-3">
            {t("back")}
          </ButtonLink>
          <SignOutButton />
        </div>
        <PageHeader
          title={t("title")}
          actions={workspaces[0] && <HelpButton href={`/admin/${workspaces[0].slug}/handbook/team/your-account`} />}
        />
        {provider && (await searchParams).error === "taken" && (
          <Alert tone="danger">{t("provider.taken", { provider })}</Alert>
        )}
        <Section title={t("profile.title")}>
          <ProfileForm {...user} />
        </Section>
        <Section title={t("language.title")} description={t("language.description")}>
          <Card className="p-4">
            <LanguageButtons />
          </Card>
        </Section>
        <Section title={t("signing_in")}>
          <Card className="divide-y">
            <AddressRow {...user} hasPassword={security.hasPassword} awaited={awaited} mailWorks={canSendMail()} />
            <PasswordRow hasPassword={security.hasPassword} email={user.email} />
            <TwoFactorRow {...security} />
            {provider && <ProviderRow provider={provider} {...security} />}
          </Card>
        </Section>
        <Devices sessions={sessions} currentId={sessionId} />
        <Workspaces workspaces={workspaces} verified={user.verified} />
      </Page>
    </main>
  );
}

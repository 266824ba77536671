import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page";
import { findReset } from "@/lib/platform/auth/account";
import { AuthCard, DeadLink } from "../../_components/auth-card";
import { CredentialsForm } from "../../_components/credentials-form";
import { choosePassword } from "../../actions";

export const generateMetadata = titled("auth.reset.title");

export default async function ResetPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const t = await getTranslations("auth");
  const { token } = await params;
  const account = await findReset(token);
  if (!account) return <DeadLink reason={t("errors.reset_link")} />;
  const { email } = account;
  return (
    <AuthCard title={t("reset.title")} description={t("reset.description", { email })}>
      <CredentialsForm email={email} submit={choosePassword.bind(null, token)} submitLabel={t("reset.submit")} />
    </AuthCard>
  );
}

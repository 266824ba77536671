import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page";
import { requireSession } from "@/app/_server/session";
import { ActionButton } from "@/components/admin/action-button";
import { ButtonLink } from "@/components/ui/button";
import { findAddressCheck } from "@/lib/platform/auth/address-check";
import { AuthCard, DeadLink } from "../../_components/auth-card";
import { CredentialsForm } from "../../_components/credentials-form";
import { SwitchAccount } from "../../_components/switch-account";
import { confirmOwnAddress } from "./actions";

export const generateMetadata = titled("mail.account.check_title");

/** Opening it changes nothing, since mail filters open every link in a message. */
export default async function CheckAddressPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const t = await getTranslations();
  const { token } = await params;
  const here = `/check-address/${token}`;
  const session = await requireSession(here);
  const check = await findAddressCheck(token, session);
  if (!check) return <DeadLink reason={t("mail.account.check_link")} />;

  const { step, address } = check;
  const confirm = confirmOwnAddress.bind(null, token);
  const frame = {
    title: t("mail.account.check_title"),
    description: t(`mail.account.steps.${step}`, { address, current: session.user.email }),
  };
  if (step === "other_account")
    return <AuthCard {...frame} footer={<SwitchAccount next={here}>{t("auth.invite.switch")}</SwitchAccount>} />;
  if (step === "taken")
    return <AuthCard {...frame} footer={<ButtonLink href="/account">{t("auth.account.title")}</ButtonLink>} />;
  return (
    <AuthCard {...frame}>
      {step === "new_password" ? (
        <CredentialsForm email={address} submit={confirm} submitLabel={t("mail.account.confirm")} />
      ) : (
        <ActionButton variant="primary" size="lg" action={confirm} input={null}>
          {t(step === "merge" ? "mail.account.merge" : "mail.account.confirm")}
        </ActionButton>
      )}
    </AuthCard>
  );
}

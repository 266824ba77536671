import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page";
import { findEmailedReset } from "@/lib/platform/auth/forgot-password";
import { AuthCard, DeadLink } from "../../_components/auth-card";
import { ResetForm } from "../_components/reset-form";

export const generateMetadata = titled("auth.reset.title");

export default async function EmailedResetPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const t = await getTranslations();
  const { token } = await params;
  const reset = await findEmailedReset(token);
  if (!reset) return <DeadLink reason={t("mail.account.reset_link")} />;
  return (
    <AuthCard title={t("auth.reset.title")} description={t("auth.reset.description", { email: reset.email })}>
      <ResetForm token={token} {...reset} />
    </AuthCard>
  );
}

import Link from "next/link";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page";
import { canSendMail } from "@/lib/platform/mail/settings";
import { AuthCard, TEXT_LINK } from "../_components/auth-card";
import { ForgotForm } from "./_components/forgot-form";

export const generateMetadata = titled("mail.account.forgot.title");

export default async function ForgotPasswordPage(): Promise<ReactNode> {
  const t = await getTranslations();
  const footer = (
    <Link href="/sign-in" className={TEXT_LINK}>
      {t("auth.dead_link.sign_in")}
    </Link>
  );
  const works = canSendMail();
  return (
    <AuthCard
      title={t("mail.account.forgot.title")}
      description={t(works ? "mail.account.forgot.description" : "mail.account.forgot.no_smtp")}
      footer={footer}
    >
      {works && <ForgotForm />}
    </AuthCard>
  );
}

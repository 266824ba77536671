import Link from "next/link";
import { redirect } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { oidcName } from "@/app/_server/oidc";
import { titled } from "@/app/_server/page";
import { currentSession } from "@/app/_server/session";
import { sessionIdFromCookie } from "@/app/_server/session-cookie";
import { Alert } from "@/components/ui/alert";
import { localPath } from "@/lib/core/account";
import { isClaimed } from "@/lib/platform/auth/first-run";
import { awaitedUser } from "@/lib/platform/auth/sessions";
import { isSignUpOpen } from "@/lib/platform/auth/sign-up";
import { AuthCard, TEXT_LINK } from "../_components/auth-card";
import { ProviderButton } from "../_components/provider-button";
import { SwitchAccount } from "../_components/switch-account";
import { CodeForm } from "./_components/code-form";
import { SignInForm } from "./_components/sign-in-form";

export const generateMetadata = titled("auth.sign_in.title");

type Query = Promise<{ next?: unknown; error?: unknown }>;

export default async function SignInPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  const t = await getTranslations("auth");
  const { error, ...query } = await searchParams;
  const next = localPath(query.next);
  if (!error && (await currentSession())) redirect(next);

  const sessionId = await sessionIdFromCookie();
  if (sessionId && (await awaitedUser(sessionId))) {
    const footer = <SwitchAccount next={next}>{t("code.cancel")}</SwitchAccount>;
    return (
      <AuthCard title={t("code.title")} description={t("code.description")} footer={footer}>
        <CodeForm next={next} />
      </AuthCard>
    );
  }

  const provider = oidcName(await getLocale());
  const link = (words: ReactNode): ReactNode => (
    <Link href="/sign-up" className={TEXT_LINK}>
      {words}
    </Link>
  );
  const footer = (
    <>
      {(await isSignUpOpen()) && <p>{t.rich("sign_in.sign_up", { link })}</p>}
      <Link href="/forgot-password" className={TEXT_LINK}>
        {t("sign_in.forgot")}
      </Link>
    </>
  );
  return (
    <AuthCard title={t("sign_in.title")} footer={footer}>
      {!(await isClaimed()) && <Alert>{t("sign_in.unclaimed")}</Alert>}
      {Boolean(error) && (
        <Alert tone="danger">
          {provider && error === "not_linked" ? t("oidc.not_linked", { provider }) : t("oidc.failed")}
        </Alert>
      )}
      <SignInForm next={next} />
      {provider && <ProviderButton provider={provider} next={next} />}
    </AuthCard>
  );
}

import Link from "next/link";
import { redirect } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page";
import { currentSession } from "@/app/_server/session";
import { isSignUpOpen } from "@/lib/platform/auth/sign-up";
import { AuthCard, TEXT_LINK } from "../_components/auth-card";
import { StartForm } from "../_components/start-form";
import { createAccount } from "../actions";

export const generateMetadata = titled("auth.sign_up.title");

export default async function SignUpPage(): Promise<ReactNode> {
  if (await currentSession()) redirect("/new-workspace");
  const t = await getTranslations("auth");
  const link = (words: ReactNode): ReactNode => (
    <Link href="/sign-in" className={TEXT_LINK}>
      {words}
    </Link>
  );
  const frame = { title: t("sign_up.title"), footer: <p>{t.rich("sign_up.sign_in", { link })}</p> };
  if (!(await isSignUpOpen())) return <AuthCard {...frame} description={t("errors.sign_up_closed")} />;
  return (
    <AuthCard {...frame} description={t("sign_up.description")}>
      <StartForm makes="both" submit={createAccount} submitLabel={t("sign_up.submit")} />
    </AuthCard>
  );
}

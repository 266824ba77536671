import { redirect } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page";
import { currentSession } from "@/app/_server/session";
import { findFirstRun } from "@/lib/platform/auth/first-run";
import { AuthCard, DeadLink } from "../../_components/auth-card";
import { StartForm } from "../../_components/start-form";
import { setUp } from "../../actions";

export const generateMetadata = titled("auth.setup.title");

export default async function SetupPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  if (await currentSession()) redirect("/admin");
  const t = await getTranslations("auth");
  const { token } = await params;
  const firstRun = await findFirstRun(token);
  if (!firstRun) return <DeadLink reason={t("errors.setup_link")} />;
  const { waiting } = firstRun;
  const description = waiting ? t("setup.description_waiting", { workspace: waiting.name }) : t("setup.description");
  return (
    <AuthCard title={t("setup.title")} description={description}>
      <StartForm
        makes={waiting ? "account" : "both"}
        submit={setUp.bind(null, token)}
        submitLabel={t("setup.submit")}
      />
    </AuthCard>
  );
}

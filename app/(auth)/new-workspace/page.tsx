import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page";
import { requireSession } from "@/app/_server/session";
import { ButtonLink } from "@/components/ui/button";
import { obstacleToNewWorkspace } from "@/lib/platform/auth/sign-up";
import { workspacesOf } from "@/lib/platform/directory/workspaces";
import { AuthCard } from "../_components/auth-card";
import { StartForm } from "../_components/start-form";
import { createWorkspace } from "../actions";

export const generateMetadata = titled("auth.new_workspace.title");

export default async function NewWorkspacePage(): Promise<ReactNode> {
  const session = await requireSession("/new-workspace");
  const t = await getTranslations("auth");
  const obstacle = await obstacleToNewWorkspace(session);
  const footer = (await workspacesOf(session.user.id)).length ? (
    <ButtonLink href="/admin" variant="ghost">
      {t("new_workspace.back")}
    </ButtonLink>
  ) : (
    <>
      <p>{t("new_workspace.none")}</p>
      <ButtonLink href="/account">{t("account.title")}</ButtonLink>
    </>
  );
  return (
    <AuthCard
      title={t("new_workspace.title")}
      description={t(`new_workspace.${obstacle ?? "description"}`)}
      footer={footer}
    >
      {!obstacle && <StartForm makes="workspace" submit={createWorkspace} submitLabel={t("new_workspace.submit")} />}
    </AuthCard>
  );
}

import { CirclePause } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { Actor } from "@/lib/core/actor";
import { can } from "@/lib/core/permissions";
import { instancePermissions } from "@/lib/modules/instance/manifest";
import { ExportWorkspaceButton } from "./export-workspace-button";

/** Stands in for every screen of a suspended workspace. */
export function Suspended({ actor }: { actor: Actor }): ReactNode {
  const t = useTranslations("instance.suspended");
  const actions = (
    <>
      {can(actor, instancePermissions.export) && <ExportWorkspaceButton slug={actor.workspace.slug} />}
      <ButtonLink href="/account">{t("account")}</ButtonLink>
    </>
  );
  return (
    <main className="grid min-h-dvh place-items-center">
      <EmptyState heading="h1" icon={<CirclePause />} title={t("title")} description={t("body")} action={actions} />
    </main>
  );
}

"use client";

import { Plus } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SettingRow } from "@/components/account/setting-row";
import { ActionButton } from "@/components/admin/action-button";
import { Section } from "@/components/admin/page";
import { Avatar } from "@/components/ui/avatar";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { fileUrl } from "@/lib/modules/files/schema";
import { isBuiltIn } from "@/lib/modules/team/schema";
import type { Membership } from "@/lib/platform/directory/workspaces";
import { leave } from "../actions";

export function Workspaces({ workspaces, verified }: { workspaces: Membership[]; verified: boolean }): ReactNode {
  const t = useTranslations("auth.account.workspaces");
  const words = useTranslations();
  const create = (
    <ButtonLink href="/new-workspace" icon={<Plus />}>
      {words("auth.new_workspace.title")}
    </ButtonLink>
  );
  return (
    <Section title={t("title")} actions={create}>
      <Card className="divide-y">
        {!workspaces.length && <p className="p-4 text-muted">{words("auth.new_workspace.none")}</p>}
        {workspaces.map(({ slug, name, role, logo_id }) => (
          <SettingRow
            key={slug}
            leading={<Avatar square name={name} src={logo_id && fileUrl(slug, logo_id, "thumb")} />}
            title={
              <Link href={`/admin/${slug}`} className="rounded-sm hover:underline">
                {name}
              </Link>
            }
            description={isBuiltIn(role) && words(`team.built_in.${role}.name`)}
          >
            <ActionButton
              aria-label={t("leave_named", { name })}
              action={() => leave(slug, {})}
              input={null}
              success={t("left", { name })}
              confirm={{
                title: t("leave_title", { name }),
                body: t(verified ? "leave_body" : "leave_body_unverified"),
                confirmLabel: t("leave"),
                tone: "danger",
              }}
            >
              {t("leave")}
            </ActionButton>
          </SettingRow>
        ))}
      </Card>
    </Section>
  );
}

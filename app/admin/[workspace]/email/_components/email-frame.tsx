"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Page, PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { LinkTabs } from "@/components/ui/tabs";
import { ACCESS } from "@/lib/core/permissions";
import { mailPermissions } from "@/lib/modules/mail/manifest";
import { mailingPermissions } from "@/lib/modules/mailings/manifest";

const TABS = [
  { name: "templates", path: "/email", permission: mailPermissions.read },
  { name: "mailings", path: "/email/mailings", permission: mailingPermissions.send },
  { name: "outbox", path: "/email/outbox", permission: mailPermissions.outbox },
  { name: "preferences", path: "/email/preferences", permission: ACCESS },
] as const;

export function EmailFrame({ actions, children }: { actions?: ReactNode; children: ReactNode }): ReactNode {
  const t = useTranslations("mail");
  const { can, href } = useWorkspace();
  const tabs = TABS.filter(({ permission }) => can(permission));
  return (
    <Page>
      <PageHeader title={t("label")} description={t("description")} actions={actions} />
      <LinkTabs
        label={t("label")}
        tabs={tabs.map(({ name, path }) => ({ href: href(path), label: t(`tabs.${name}`) }))}
      />
      {children}
    </Page>
  );
}

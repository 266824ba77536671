"use client";

import { Plus } from "lucide-react";
import { usePathname, useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { LinkTabs } from "@/components/ui/tabs";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import type { Calendar } from "@/lib/modules/calendar/schema";
import { useNewParam } from "../../../settings/_components/use-new-param";

export function CalendarHeader({ calendar }: { calendar: Calendar }): ReactNode {
  const t = useTranslations("calendar");
  const router = useRouter();
  const { can, href } = useWorkspace();
  const [, setAdding] = useNewParam();
  const home = href(`/calendars/${calendar.id}`);
  const atHome = usePathname() === home;
  const mayWrite = can(calendarPermissions.write);
  const tabs = (mayWrite ? (["sources", "sharing", "settings"] as const) : (["sharing"] as const)).map((tab) => ({
    href: `${home}/${tab}`,
    label: t(`tabs.${tab}`),
  }));
  const add = mayWrite && (
    <Button variant="primary" icon={<Plus />} onClick={() => (atHome ? setAdding(true) : router.push(`${home}?new=1`))}>
      {t("event.new")}
    </Button>
  );
  return (
    <>
      <PageHeader
        title={calendar.name}
        badge={calendar.public && <Badge tone="success">{t("sharing.badge")}</Badge>}
        description={calendar.description && <p dir="auto">{calendar.description}</p>}
        breadcrumbs={[{ label: t("label"), path: "/calendars" }]}
        actions={add}
      />
      <LinkTabs label={t("tabs.label")} tabs={[{ href: home, label: t("tabs.calendar") }, ...tabs]} />
    </>
  );
}

"use client";

import { Copy, ExternalLink, EyeOff, Globe, PanelsTopLeft, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Column, DataView } from "@/components/admin/data-view";
import { RelativeTime } from "@/components/admin/date-time";
import { useAction } from "@/components/admin/use-action";
import { useLanguageName } from "@/components/admin/use-language-name";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Badge } from "@/components/ui/badge";
import { sitePermissions } from "@/lib/modules/site/manifest";
import type { PageRow } from "@/lib/modules/site/schema";
import { publishPage } from "../actions";
import { NewPageButton } from "./new-page";
import { PageStatus } from "./page-status";
import { usePageActions } from "./use-page-actions";

export function PageList(): ReactNode {
  const t = useTranslations("site");
  const { can, workspace } = useWorkspace();
  const localise = useLocalise();
  const languageName = useLanguageName();
  const actions = usePageActions();
  const publish = useAction(publishPage, { success: t("editor.published") });
  const [mayWrite, mayPublish] = [can(sitePermissions.write), can(sitePermissions.publish)];

  const columns: Column<PageRow>[] = [
    {
      key: "title",
      label: t("editor.title"),
      sortable: true,
      cell: (page) => (
        <span className="flex items-center gap-2">
          <bdi className="truncate">{localise(page.title)}</bdi>
          {page.is_home && <Badge>{t("pages.home")}</Badge>}
        </span>
      ),
    },
    {
      key: "slug",
      label: t("editor.slug"),
      sortable: true,
      cell: (page) => <bdi dir="ltr" className="text-muted">{`/${page.is_home ? "" : page.slug}`}</bdi>,
    },
    { key: "status", label: t("pages.status"), cell: (page) => <PageStatus page={page} /> },
    {
      key: "untranslated",
      label: t("pages.untranslated"),
      hidden: workspace.locales.length < 2,
      cell: (page) => <span className="text-warning">{page.untranslated.map(languageName).join(" · ")}</span>,
    },
    {
      key: "updated_at",
      label: t("pages.updated"),
      sortable: true,
      cell: (page) => <RelativeTime value={page.updated_at} />,
    },
  ];

  return (
    <DataView<PageRow>
      id="pages"
      source="/pages"
      label={t("pages.title")}
      title={(page) => localise(page.title)}
      href={(page) => `/pages/${page.id}`}
      columns={columns}
      filters={[{ key: "status", label: t("pages.status") }]}
      defaultSort="created_at"
      rowActions={(page) => [
        page.published && {
          label: t("pages.view"),
          icon: <ExternalLink />,
          onSelect: () => window.open(page.url, "_blank", "noopener"),
        },
        mayPublish &&
          (!page.published || page.has_changes) && {
            label: t("editor.publish"),
            icon: <Globe />,
            onSelect: () => publish.run({ id: page.id }),
          },
        mayPublish &&
          page.status !== "draft" && {
            label: t("pages.unpublish"),
            icon: <EyeOff />,
            onSelect: () => actions.unpublish(page),
          },
        mayWrite && { label: t("pages.duplicate"), icon: <Copy />, onSelect: () => actions.duplicate(page) },
        mayWrite && {
          label: t("pages.delete"),
          icon: <Trash2 />,
          tone: "danger",
          onSelect: () => actions.remove(page),
        },
      ]}
      empty={{
        icon: <PanelsTopLeft />,
        title: t("pages.empty_title"),
        body: t("pages.empty_body"),
        action: <NewPageButton />,
      }}
    />
  );
}

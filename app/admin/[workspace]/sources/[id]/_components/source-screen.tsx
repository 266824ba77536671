"use client";

import { Ellipsis, Pencil, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { api } from "@/components/admin/api";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { SyncNow } from "@/components/sources/sync-actions";
import { pollInterval, useFollow } from "@/components/sources/use-follow";
import { ButtonLink, IconButton } from "@/components/ui/button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { Collection } from "@/lib/modules/collections/schema";
import { KEPT_SYNCS, type Source } from "@/lib/modules/sources/schema";
import { LatestSync } from "./latest-sync";
import { SourceFacts } from "./source-facts";
import { SyncHistory } from "./sync-history";
import { SyncSheet } from "./sync-sheet";

export function SourceScreen({ initial, collection }: { initial: Source; collection: Collection }): ReactNode {
  const t = useTranslations("sources");
  const router = useRouter();
  const { href } = useWorkspace();
  const path = `/sources/${initial.id}`;
  const { data: source = initial } = useApi<Source>(path, {
    fallbackData: initial,
    poll: (now) => pollInterval([now ?? initial]),
  });
  useFollow(source);
  const [report, setReport] = useState<string>();
  const { name } = source;
  const remove = useAction((slug) => api(slug, "DELETE", path, {}, { refresh: false }), {
    confirm: {
      title: t("detail.delete_title", { name }),
      body: t("detail.delete_body"),
      confirmLabel: t("detail.delete"),
      tone: "danger",
    },
    onSuccess: () => (router.push(href("/sources")), router.refresh()),
  });

  const actions = (
    <>
      <ButtonLink href={href(collectionPath(collection.key))}>{t("detail.open")}</ButtonLink>
      <SyncNow source={source} variant="primary" />
      <Menu
        align="end"
        trigger={<IconButton variant="secondary" label={t("detail.more")} icon={<Ellipsis aria-hidden />} />}
      >
        <MenuItem icon={<Pencil aria-hidden />} href={href(`${path}/edit`)}>
          {t("detail.edit")}
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={<Trash2 aria-hidden />} tone="danger" onSelect={() => void remove.run({})}>
          {t("detail.delete")}
        </MenuItem>
      </Menu>
    </>
  );
  return (
    <Page>
      <PageHeader title={name} breadcrumbs={[{ label: t("label"), path: "/sources" }]} actions={actions} />
      <LatestSync source={source} onReport={setReport} />
      <SourceFacts source={source} collection={collection} />
      <Section title={t("history.title")} description={t("history.description", { count: KEPT_SYNCS })}>
        <SyncHistory sourceId={source.id} onOpen={setReport} />
      </Section>
      {report && <SyncSheet id={report} collectionKey={collection.key} onClose={() => setReport(undefined)} />}
    </Page>
  );
}

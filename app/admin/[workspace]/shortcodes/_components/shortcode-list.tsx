"use client";

import { Brackets, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { RelativeTime } from "@/components/admin/date-time";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/copy";
import { shortcodePermissions } from "@/lib/modules/shortcodes/manifest";
import type { Shortcode, TagOffer } from "@/lib/modules/shortcodes/schema";
import { useShortcodeActions } from "./shortcode-actions";
import { useCollections } from "./use-collections";

function BuiltInTags(): ReactNode {
  const t = useTranslations("shortcodes");
  const offers = useApi<TagOffer[]>("/shortcodes/available").data?.filter((offer) => offer.built_in);
  if (!offers?.length) return null;
  return (
    <Section title={t("built_in")} description={t("built_in_hint")}>
      <Card>
        <ul className="divide-y">
          {offers.map(({ tag, label, example }) => (
            <li key={tag} className="flex min-h-row flex-wrap items-center gap-x-4 px-4 py-1">
              <span className="w-40 font-medium">{label}</span>
              <Code value={example} label={t("copy_example")} className="min-w-0 text-xs" />
            </li>
          ))}
        </ul>
      </Card>
    </Section>
  );
}

export function ShortcodeList(): ReactNode {
  const t = useTranslations("shortcodes");
  const { can, href } = useWorkspace();
  const { collections, nameOf } = useCollections();
  const rowActions = useShortcodeActions();
  const add = can(shortcodePermissions.write) && (
    <ButtonLink variant="primary" icon={<Plus />} href={href("/shortcodes/new")}>
      {t("new")}
    </ButtonLink>
  );
  const sourceOf = ({ source }: Shortcode) =>
    nameOf(collections.find(({ key }) => key === source?.collection)?.name) || source?.collection;

  return (
    <Page>
      <PageHeader title={t("label")} description={t("description")} actions={add} />
      <DataView<Shortcode>
        id="shortcodes"
        source="/shortcodes"
        label={t("label")}
        title={({ label }) => label}
        href={({ id }) => `/shortcodes/${id}`}
        columns={[
          { key: "label", label: t("columns.label"), cell: ({ label }) => label, sortable: true },
          {
            key: "tag",
            label: t("columns.example"),
            cell: ({ example }) => <Code value={example} label={t("copy_example")} className="relative text-xs" />,
            sortable: true,
          },
          { key: "source", label: t("columns.source"), cell: sourceOf },
          {
            key: "active",
            label: t("columns.active"),
            cell: ({ active }) => (
              <Badge dot tone={active ? "success" : "neutral"}>
                {t(active ? "active" : "inactive")}
              </Badge>
            ),
            sortable: true,
          },
          {
            key: "updated_at",
            label: t("columns.updated_at"),
            cell: ({ updated_at }) => <RelativeTime value={updated_at} />,
            sortable: true,
          },
        ]}
        rowActions={rowActions}
        empty={{ icon: <Brackets />, title: t("empty_title"), body: t("empty_body"), action: add }}
      />
      <BuiltInTags />
    </Page>
  );
}

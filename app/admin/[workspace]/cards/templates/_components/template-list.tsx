"use client";

import { Archive, ArchiveRestore, Copy, Download, LayoutTemplate, Plus, Printer, Trash2, Upload } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { api } from "@/components/admin/api";
import { DataView } from "@/components/admin/data-view";
import { RelativeTime } from "@/components/admin/date-time";
import { Page, PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { CardPreview } from "@/components/cards/card-preview";
import { Button } from "@/components/ui/button";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { type CardTemplate, printCardsPath, type SourceInfo, type TemplateSummary } from "@/lib/modules/cards/schema";
import { createTemplate, deleteTemplate, updateTemplate } from "../actions";
import { ImportTemplateDialog } from "./import-template-dialog";
import { NewTemplateDialog } from "./new-template-dialog";
import { sourceValue } from "./source-choice";

export function TemplateList({ sources }: { sources: SourceInfo[] }): ReactNode {
  const t = useTranslations("editor.list");
  const cards = useTranslations("cards");
  const router = useRouter();
  const query = useSearchParams();
  const { can, href, apiUrl } = useWorkspace();
  const [dialog, setDialog] = useState<"new" | "import">();
  const asked = query.has("new");
  useEffect(() => void (asked && setDialog("new")), [asked]);

  const update = useAction(updateTemplate, { success: ({ archived }) => t(archived ? "archived" : "restored") });
  const remove = useAction(deleteTemplate);
  const duplicate = useAction(
    async (slug, { id, name }: TemplateSummary) => {
      const original = await api<CardTemplate>(slug, "GET", `/card-templates/${id}`);
      return original.ok
        ? createTemplate(slug, { ...original.data, name: t("copy_name", { name }).slice(0, 200) })
        : original;
    },
    { onSuccess: ({ id }) => router.push(href(`/cards/templates/${id}`)) },
  );

  const wanted = sources.find(({ source, collection }) =>
    collection ? collection === query.get("collection") : source === query.get("source"),
  );
  const first = wanted ?? sources[0];
  const mayDesign = can(cardPermissions.design);
  const size = ({ width_mm, height_mm }: TemplateSummary): string =>
    t("millimetres", { width: width_mm, height: height_mm });
  const newButton = mayDesign && first && (
    <Button variant="primary" icon={<Plus aria-hidden />} onClick={() => setDialog("new")}>
      {t("new")}
    </Button>
  );
  const Open = dialog && (dialog === "new" ? NewTemplateDialog : ImportTemplateDialog);

  return (
    <Page>
      <PageHeader
        title={cards("templates")}
        description={t("description")}
        actions={
          newButton && (
            <>
              <Button icon={<Upload aria-hidden />} onClick={() => setDialog("import")}>
                {t("import")}
              </Button>
              {newButton}
            </>
          )
        }
      />
      <DataView<TemplateSummary>
        id="card-templates"
        source="/card-templates"
        label={cards("templates")}
        title={({ name }) => name}
        href={({ id }) => `/cards/templates/${id}`}
        defaultLayout="grid"
        columns={[
          { key: "name", label: t("name"), sortable: true, cell: ({ name }) => <bdi>{name}</bdi> },
          { key: "source", label: t("source"), cell: ({ source_name }) => <bdi>{source_name}</bdi> },
          { key: "size", label: t("size"), cell: size },
          {
            key: "updated_at",
            label: t("changed"),
            sortable: true,
            cell: (row) => <RelativeTime value={row.updated_at} />,
          },
        ]}
        filters={[
          { key: "collection", label: t("source") },
          { key: "status", label: t("status") },
        ]}
        card={{
          aspect: "4 / 3",
          image: (template) => (
            <span className="flex size-full items-center justify-center p-4 contain-size">
              <CardPreview template={template} alt="" className="max-h-full w-auto max-w-full rounded-lg" />
            </span>
          ),
          badges: ({ archived }) => (archived ? [{ label: cards("status.archived") }] : []),
          body: (template) => `${template.source_name} · ${size(template)}`,
        }}
        rowActions={(template) => {
          const { id, name, archived } = template;
          const confirm = {
            title: t("delete_title", { name }),
            body: t("delete_body"),
            confirmLabel: t("delete"),
            tone: "danger" as const,
          };
          return [
            can(cardPermissions.print) &&
              !archived && { label: t("print"), icon: <Printer />, href: href(printCardsPath({ template: id })) },
            mayDesign && { label: t("duplicate"), icon: <Copy />, onSelect: () => duplicate.run(template) },
            mayDesign && {
              label: t("export"),
              icon: <Download />,
              href: apiUrl(`/card-templates/${id}/export`),
              download: true,
            },
            mayDesign && {
              label: t(archived ? "restore" : "archive"),
              icon: archived ? <ArchiveRestore /> : <Archive />,
              onSelect: () => update.run({ id, archived: !archived }),
            },
            mayDesign && {
              label: t("delete"),
              icon: <Trash2 />,
              tone: "danger",
              onSelect: () => remove.run({ id }, { confirm }),
            },
          ];
        }}
        empty={{ icon: <LayoutTemplate />, title: t("empty_title"), body: t("empty_body"), action: newButton }}
      />
      {Open && mayDesign && first && (
        <Open sources={sources} initialSource={sourceValue(first)} onClose={() => setDialog(undefined)} />
      )}
    </Page>
  );
}

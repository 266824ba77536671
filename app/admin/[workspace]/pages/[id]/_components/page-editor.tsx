"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useController } from "react-hook-form";
import { Form, TextField } from "@/components/admin/form";
import { PageHeader } from "@/components/admin/page";
import { ContentEditor } from "@/components/blocks/content-editor";
import { TranslatedField } from "@/components/blocks/translated-field";
import { useProblems } from "@/components/blocks/use-problems";
import { useLocalise } from "@/components/fields/use-formatting";
import { blockSetNamed } from "@/lib/modules/blocks/schema";
import type { SiteInfo, SitePage } from "@/lib/modules/site/schema";
import { PageStatus } from "../../_components/page-status";
import { EditorActions } from "./editor-actions";
import { usePageForm } from "./use-page-form";

export function PageEditor({ page: loaded, site }: { page: SitePage; site: SiteInfo }): ReactNode {
  const t = useTranslations("site");
  const localise = useLocalise();
  const { form, page, saveAnd } = usePageForm(loaded);
  const { control, failure } = form;
  const title = useController({ control, name: "title" });
  const { field: blocks } = useController({ control, name: "blocks" });
  const { field: seo } = useController({ control, name: "seo" });
  const set = blockSetNamed(site.block_set);

  // After a refusal, problems follow the typing. Those that only the server sees stay until the blocks change.
  const live = useProblems(blocks.value, seo.value, set);
  const [outdated, setOutdated] = useState<unknown>();
  const reported = Object.entries((outdated !== failure && failure?.fields) || {}).map(([path, [first]]) => [
    path,
    first,
  ]);
  const errors = failure?.fields ? { ...Object.fromEntries(reported), ...live } : {};

  return (
    <>
      <div className="top-bar z-10 -my-3 bg-surface py-3 md:sticky">
        <PageHeader
          title={localise(page.title)}
          breadcrumbs={[{ label: t("pages.title"), path: "/pages" }]}
          badge={<PageStatus page={page} />}
          actions={<EditorActions form={form} page={page} set={set.name} saveAnd={saveAnd} />}
        />
      </div>
      <Form form={form} className="[--stick:8rem]">
        <ContentEditor
          ownsTitle
          title={title.field.value}
          blocks={blocks.value}
          onBlocksChange={(next) => (setOutdated(failure), blocks.onChange(next))}
          seo={seo.value}
          onSeoChange={(next) => (setOutdated(failure), seo.onChange(next))}
          set={set}
          site={site}
          slug={page.is_home ? "" : page.slug}
          errors={errors}
          refusal={failure}
          previewClassName="h-[calc(100dvh-10.5rem)] min-h-96"
        >
          {(language) => (
            <>
              <TranslatedField
                {...language}
                label={t("editor.title")}
                error={title.fieldState.error?.message}
                value={title.field.value}
                onChange={title.field.onChange}
              />
              <TextField
                name="slug"
                dir="ltr"
                label={t("editor.slug")}
                leading="/"
                hint={page.published_at && form.watch("slug") !== page.slug && t("editor.slug_moves")}
              />
            </>
          )}
        </ContentEditor>
      </Form>
    </>
  );
}

import { useTranslations } from "next-intl";
import { useRef, useState } from "react";
import type { DefaultValues } from "react-hook-form";
import type { z } from "zod";
import { api } from "@/components/admin/api";
import { type AppForm, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import type { Result } from "@/lib/core/errors";
import { type PageInput, pageInputSchema, type SitePage } from "@/lib/modules/site/schema";

export type PageValues = Pick<SitePage, "title" | "slug" | "blocks" | "seo">;
export type Publishing = Pick<PageInput, "published" | "publish_at">;

interface PageForm {
  form: AppForm<PageValues>;
  /** As it was last saved. */
  page: SitePage;
  saveAnd(publishing: Publishing): Promise<void>;
}

/** The editor's form. Submitting it saves the draft, and `saveAnd` publishes what it saves. */
export function usePageForm(loaded: SitePage): PageForm {
  const t = useTranslations("site.editor");
  const { slug: workspace } = useWorkspace().workspace;
  const [saved, setSaved] = useState<{ page: SitePage; over: SitePage }>();
  const page = saved?.over === loaded ? saved.page : loaded;
  const { id, title, slug, blocks, seo } = page;
  // The version that the form's values came from. A refresh of the screen must not pass off newer work as seen.
  const base = useRef(page.version);
  const asked = useRef<Publishing>({});
  const sent = useRef<Publishing>({});

  function send(values: PageValues, publishing: Publishing, version?: number): Promise<Result<SitePage>> {
    sent.current = publishing;
    return api<SitePage>(workspace, "PATCH", `/pages/${id}`, { ...values, ...publishing, version });
  }

  const form = useAppForm<PageValues, SitePage>({
    schema: pageInputSchema as z.ZodType<unknown, PageValues>,
    defaultValues: { title, slug, blocks, seo } as DefaultValues<PageValues>,
    submit: (values) => send(values, asked.current, base.current),
    overwrite: (values) => send(values, sent.current),
    success: () => t(sent.current.published ? "published" : sent.current.publish_at ? "scheduled" : "saved"),
    onSuccess(result) {
      base.current = result.version;
      setSaved({ page: result, over: loaded });
    },
  });
  if (!form.formState.isDirty) base.current = Math.max(base.current, page.version);
  // The editor shows these problems itself.
  for (const name of ["title", "blocks", "seo"]) form.shown.add(name);

  async function saveAnd(publishing: Publishing): Promise<void> {
    asked.current = publishing;
    await form.save().finally(() => (asked.current = {}));
  }

  return { form, page, saveAnd };
}

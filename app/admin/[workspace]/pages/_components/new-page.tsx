"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { useQueryState } from "nuqs";
import { type ReactNode, useRef } from "react";
import { z } from "zod";
import { FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { sitePermissions } from "@/lib/modules/site/manifest";
import { slugFromTitle } from "@/lib/modules/site/schema";
import { createPage } from "../actions";

const schema = z.object({ title: z.string().trim().min(1).max(255), slug: z.string() });

export function NewPageButton(): ReactNode {
  const t = useTranslations("site.pages");
  const [, setAsked] = useQueryState("new");
  if (!useWorkspace().can(sitePermissions.write)) return null;
  return (
    <Button variant="primary" icon={<Plus aria-hidden />} onClick={() => setAsked("1")}>
      {t("new")}
    </Button>
  );
}

/** The button with its dialog, which the palette opens through `?new=1`. */
export function NewPage(): ReactNode {
  const t = useTranslations("site");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  const [asked, setAsked] = useQueryState("new");
  const created = useRef(false);
  const form = useAppForm({
    schema,
    defaultValues: { title: "", slug: "" },
    submit: ({ title, slug }) => createPage(workspace.slug, { title, slug: slug.trim() || undefined }),
    onSuccess({ id }) {
      created.current = true;
      router.push(href(`/pages/${id}`));
    },
  });
  return (
    <>
      <NewPageButton />
      <FormDialog
        form={form}
        open={asked !== null}
        // Changing the address after a success would cancel the move to the new page.
        onOpenChange={(open) => void (!open && !created.current && setAsked(null))}
        title={t("pages.new")}
        submitLabel={t("pages.create")}
      >
        <TextField name="title" label={t("editor.title")} />
        <TextField
          name="slug"
          label={t("editor.slug")}
          hint={t("editor.slug_new_hint")}
          dir="ltr"
          optional
          placeholder={slugFromTitle(form.watch("title"))}
        />
      </FormDialog>
    </>
  );
}

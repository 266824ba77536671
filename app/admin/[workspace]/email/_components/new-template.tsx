"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef } from "react";
import { z } from "zod";
import { api } from "@/components/admin/api";
import { FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { nameSchema, slugFrom } from "@/lib/core/account";
import { escapeHtml } from "@/lib/core/html";
import { useNewParam } from "../../settings/_components/use-new-param";
import { saveTemplate } from "../actions";
import { templatePath } from "./template-path";

const schema = z.object({ label: nameSchema });

export function NewTemplate(): ReactNode {
  const t = useTranslations("mail.templates");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  const [open, setOpen] = useNewParam();

  // Closing the dialog changes the address, which would cancel the move to the new template.
  const leaving = useRef(false);

  async function freeKey(label: string): Promise<string> {
    const key = slugFrom(label) || "email";
    const taken = (await api(workspace.slug, "GET", `/email-templates/${key}`)).ok;
    return taken ? `${key}-${Date.now().toString(36)}` : key;
  }

  const form = useAppForm({
    schema,
    defaultValues: { label: "" },
    async submit({ label }) {
      const body = `<p>${escapeHtml(t("first_line", { name: "{name}" }))}</p>`;
      return saveTemplate(workspace.slug, {
        key: await freeKey(label),
        label: label.trim(),
        subject: label.trim(),
        body,
        version: 0,
      });
    },
    onSuccess({ key }) {
      leaving.current = true;
      router.push(href(templatePath(key)));
    },
  });
  return (
    <>
      <Button variant="primary" icon={<Plus />} onClick={() => setOpen(true)}>
        {t("new")}
      </Button>
      <FormDialog
        form={form}
        open={open}
        onOpenChange={(next) => leaving.current || setOpen(next)}
        title={t("new")}
        description={t("new_description")}
        submitLabel={t("create")}
      >
        <TextField name="label" label={t("name")} hint={t("name_hint")} />
      </FormDialog>
    </>
  );
}

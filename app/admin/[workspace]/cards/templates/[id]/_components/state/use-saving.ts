import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { settle } from "@/components/admin/api";
import { notify } from "@/components/admin/notify";
import { useAction } from "@/components/admin/use-action";
import { useUnsavedWarning } from "@/components/admin/use-unsaved";
import { useWorkspace } from "@/components/admin/workspace";
import { createTemplate, updateTemplate } from "../../../actions";
import type { Draft } from "./use-draft";

export interface Saving {
  dirty: boolean;
  busy: boolean;
  save(): Promise<void>;
}

export function useSaving({ template, design }: Draft, name: string): Saving {
  const t = useTranslations("editor");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  const current = JSON.stringify({ name, design });
  const [saved, setSaved] = useState({ json: current, version: template.version });
  const [busy, setBusy] = useState(false);
  const dirty = current !== saved.json;
  useUnsavedWarning(dirty);
  const copy = useAction(createTemplate, { onSuccess: ({ id }) => router.push(href(`/cards/templates/${id}`)) });

  async function send(version?: number): Promise<void> {
    if (busy) return;
    setBusy(true);
    const result = await settle(updateTemplate(workspace.slug, { id: template.id, name, version, ...design }));
    setBusy(false);
    if (result.ok) {
      setSaved({ json: current, version: result.data.version });
      return void notify({ title: t("bar.saved"), tone: "success" });
    }
    if (result.error !== "conflict") {
      return void notify({ title: Object.values(result.fields ?? {})[0]?.[0] ?? result.message, tone: "danger" });
    }
    const { source, collection } = template;
    const actions = [
      {
        label: t("bar.save_copy"),
        onSelect: () => copy.run({ name: t("list.copy_name", { name }), source, collection, ...design }),
      },
      { label: t("bar.overwrite"), onSelect: () => send() },
    ];
    notify({ title: t("bar.stale"), body: t("bar.stale_body"), tone: "warning", modal: true, actions });
  }

  return { dirty, busy, save: () => send(saved.version) };
}

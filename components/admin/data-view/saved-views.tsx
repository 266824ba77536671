import { Bookmark, Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { z } from "zod";
import { Button } from "@/components/ui/button";
import { confirm } from "@/components/ui/confirm";
import { Menu, MenuItem, MenuRadioGroup, MenuRadioItem, MenuSeparator } from "@/components/ui/menu";
import { type ListScope, scopeParams } from "@/lib/core/paging";
import { type SavedView, viewNameSchema } from "@/lib/modules/views/schema";
import { api } from "../api";
import { FormDialog, TextField, useAppForm } from "../form";
import { notify } from "../notify";
import { useWorkspace } from "../workspace";
import type { Identified } from "./definition";
import type { View } from "./use-view";

const nameSchema = z.object({ name: viewNameSchema });

function signature(scope: ListScope, layout = "table"): string {
  return [layout, ...[...scopeParams(scope)].map(String).sort()].join("\n");
}

export function SavedViews<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.saved");
  const { slug } = useWorkspace().workspace;
  const { url, setup, layout } = view;
  const [naming, setNaming] = useState(false);
  const [lastUsed, setLastUsed] = useState<string>();
  // Views that differ only in their columns both match.
  const matching = setup.views.filter(({ state }) => signature(state, state.layout) === signature(url.scope, layout));
  const current = matching.find(({ id }) => id === lastUsed) ?? matching[0];

  const form = useAppForm({
    schema: nameSchema,
    defaultValues: { name: "" },
    submit: ({ name }) =>
      api<SavedView>(slug, "POST", `${setup.path}/views`, {
        name,
        state: { ...url.scope, layout, columns: setup.preference.columns },
      }),
    success: t("saved"),
    onSuccess: ({ id }) => (setLastUsed(id), setup.reload()),
  });

  function apply({ id, state }: SavedView): void {
    setLastUsed(id);
    url.setScope({ search: state.search, sort: state.sort, filter: state.filter });
    url.setShape({ layout: state.layout });
    setup.remember({ layout: state.layout, columns: state.columns });
  }

  async function remove({ id, name }: SavedView): Promise<void> {
    if (
      !(await confirm({
        title: t("delete_title", { name }),
        body: t("delete_body"),
        confirmLabel: t("delete"),
        tone: "danger",
      }))
    )
      return;
    const result = await api(slug, "DELETE", `/views/${id}`);
    if (!result.ok) notify({ title: result.message, tone: "danger" });
    setup.reload();
  }

  const trigger = (
    <Button variant="ghost" icon={<Bookmark aria-hidden />} className="px-2">
      <bdi className="max-w-36 truncate max-sm:sr-only">{current?.name ?? t("label")}</bdi>
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger} align="start">
        <MenuRadioGroup value={current?.id ?? ""}>
          {setup.views.map((saved) => (
            <MenuRadioItem key={saved.id} value={saved.id} onSelect={() => apply(saved)}>
              <bdi className="truncate">{saved.name}</bdi>
            </MenuRadioItem>
          ))}
        </MenuRadioGroup>
        {setup.views.length > 0 && <MenuSeparator />}
        <MenuItem icon={<Plus aria-hidden />} onSelect={() => setNaming(true)}>
          {t("save_as")}
        </MenuItem>
        {current && (
          <MenuItem icon={<Trash2 aria-hidden />} tone="danger" onSelect={() => void remove(current)}>
            {t("delete")}
          </MenuItem>
        )}
      </Menu>
      <FormDialog form={form} open={naming} onOpenChange={setNaming} title={t("title")} submitLabel={t("save")}>
        <TextField name="name" label={t("name")} hint={t("hint")} />
      </FormDialog>
    </>
  );
}

"use client";

import type { Editor } from "@tiptap/core";
import { useEditorState } from "@tiptap/react";
import { Link2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Popover } from "@/components/ui/popover";
import { isSafeLink } from "@/lib/core/html";

/** People type `example.org` and `office@example.org`, which a browser would take for paths. */
function completed(address: string): string {
  if (/^[^\s@/:{[]+@[^\s@/]+$/.test(address)) return `mailto:${address}`;
  return /^[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+([/?#]|$)/u.test(address) ? `https://${address}` : address;
}

export function LinkButton({ editor }: { editor: Editor }): ReactNode {
  const t = useTranslations("shortcodes");
  const linked = useEditorState({ editor, selector: ({ editor }) => editor.isActive("link") });
  const [draft, setDraft] = useState<{ address: string; newTab: boolean; refused?: boolean } | null>(null);

  function toggle(open: boolean): void {
    const { href, target } = editor.getAttributes("link") as { href?: string; target?: string };
    setDraft(open ? { address: href ?? "", newTab: target === "_blank" } : null);
  }

  function remove(): void {
    editor.chain().extendMarkRange("link").unsetLink().run();
    setDraft(null);
  }

  function save(event: FormEvent): void {
    event.preventDefault();
    // React would carry it on to the form that the editor is in.
    event.stopPropagation();
    const text = draft?.address.trim();
    if (!draft || !text) return remove();
    const attrs = { href: completed(text), target: draft.newTab ? "_blank" : null };
    if (!isSafeLink(attrs.href)) return setDraft({ ...draft, refused: true });
    if (linked || !editor.state.selection.empty) editor.chain().extendMarkRange("link").setLink(attrs).run();
    else editor.commands.insertContent({ type: "text", text, marks: [{ type: "link", attrs }] });
    setDraft(null);
  }

  return (
    <Popover
      label={t("rich_text.link")}
      open={draft !== null}
      onOpenChange={toggle}
      onCloseAutoFocus={(event) => {
        event.preventDefault();
        editor.view.focus();
      }}
      trigger={
        <IconButton size="sm" label={t("rich_text.link")} className={linked ? "bg-hover text-text" : undefined}>
          <Link2 aria-hidden />
        </IconButton>
      }
    >
      {draft && (
        <form noValidate onSubmit={save} className="flex flex-col gap-3">
          <Field label={t("rich_text.address")} error={draft.refused ? t("html.unsafe_link") : undefined}>
            {(control) => (
              <Input
                {...control}
                dir="ltr"
                inputMode="url"
                autoComplete="off"
                value={draft.address}
                onChange={(event) => setDraft({ address: event.target.value, newTab: draft.newTab })}
              />
            )}
          </Field>
          <Checkbox
            label={t("rich_text.new_tab")}
            checked={draft.newTab}
            onCheckedChange={(checked) => setDraft({ ...draft, newTab: checked === true })}
          />
          <div className="flex justify-end gap-2">
            {linked && <Button onClick={remove}>{t("rich_text.unlink")}</Button>}
            <Button type="submit" variant="primary">
              {t("rich_text.apply")}
            </Button>
          </div>
        </form>
      )}
    </Popover>
  );
}

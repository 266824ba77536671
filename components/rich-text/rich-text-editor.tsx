"use client";

import { type Editor, EditorContent, useEditor } from "@tiptap/react";
import { CodeXml } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { confirm } from "@/components/ui/confirm";
import { directionOf } from "@/lib/core/localised";
import { shortcodePermissions } from "@/lib/modules/shortcodes/manifest";
import type { TagOffer } from "@/lib/modules/shortcodes/schema";
import { extensions, markPlaceholders, survivesEditing } from "./extensions";
import { FormatButtons } from "./format-buttons";
import { insertIntoBox, type Insertion, insertIntoEditor } from "./insert";
import { ShortcodePicker, TokenPicker } from "./pickers";
import type { RichTextProps } from "./props";
import { Toolbar } from "./toolbar";

const BOX = "max-h-[60vh] min-h-32 overflow-y-auto px-3 py-2 outline-none touch:text-lg";
const PROSE = cn(
  "text-base/6 *:my-2 *:first:mt-0 *:last:mb-0 [&_:is(h2,h3,h4)]:font-semibold [&_h2]:text-xl [&_h3]:text-lg",
  "[&_:is(ul,ol)]:ps-6 [&_ol]:list-decimal [&_ul]:list-disc [&_a]:text-accent-text [&_a]:underline",
  "[&_blockquote]:border-s-2 [&_blockquote]:border-border-strong [&_blockquote]:ps-3 [&_code]:font-mono",
);

export function RichTextEditor(props: RichTextProps): ReactNode {
  const {
    value: given,
    onChange,
    onBlur,
    locale: chosen,
    tokens,
    shortcodes,
    placeholder,
    disabled,
    ...control
  } = props;
  const t = useTranslations("shortcodes.rich_text");
  const { workspace, actor, can } = useWorkspace();
  const [value, locale] = [given ?? "", chosen ?? workspace.locales[0] ?? actor.locale];
  const offered = shortcodes !== false && can(shortcodePermissions.read);
  const { data: offers = [] } = useApi<TagOffer[]>(offered ? "/shortcodes/available" : null);
  const [asHtml, setAsHtml] = useState(() => !survivesEditing(value));
  const box = useRef<HTMLTextAreaElement>(null);
  const shown = useRef(value);
  // Sent to the form and not yet handed back. The form can lag behind typing, and an old echo must not undo it.
  const unechoed = useRef<string[]>([]);

  function send(editor: Editor): void {
    shown.current = editor.isEmpty ? "" : editor.getHTML();
    unechoed.current.push(shown.current);
    onChange(shown.current);
  }

  const named = Object.entries(control).flatMap(([name, text]) => (text ? [[name, String(text)]] : []));
  const tags = offers.map((offer) => offer.tag);
  const editor = useEditor({
    extensions,
    content: value,
    // Null at first. One made while rendering is destroyed again unless React commits within a millisecond.
    immediatelyRender: false,
    editorProps: {
      attributes: {
        ...(Object.fromEntries(named) as Record<string, string>),
        role: "textbox",
        "aria-multiline": "true",
        lang: locale,
        dir: directionOf(locale),
        class: cn(BOX, PROSE),
      },
      decorations: ({ doc }) => markPlaceholders(doc, tags, Boolean(tokens?.length)),
    },
    onUpdate: ({ editor }) => send(editor),
    onBlur: () => onBlur?.(),
  });

  useEffect(() => {
    const echo = value === shown.current ? unechoed.current.length : unechoed.current.indexOf(value);
    unechoed.current = echo < 0 ? [] : unechoed.current.slice(echo + 1);
    if (echo >= 0 || asHtml || !editor || editor.isDestroyed) return;
    shown.current = value;
    editor.chain().setMeta("addToHistory", false).setContent(value, { emitUpdate: false }).run();
    if (!survivesEditing(value)) setAsHtml(true);
  }, [asHtml, editor, value]);
  useEffect(() => editor?.setEditable(!disabled, false), [disabled, editor]);

  async function switchView(): Promise<void> {
    if (editor && asHtml && !survivesEditing(value)) {
      const words = { title: t("simplify_title"), body: t("simplify_body"), confirmLabel: t("simplify") };
      if (!(await confirm(words))) return;
      editor.commands.setContent(value, { emitUpdate: false });
      send(editor);
    }
    setAsHtml(!asHtml);
  }

  function insert(insertion: Insertion): void {
    if (box.current) onChange(insertIntoBox(box.current, insertion));
    else if (editor) insertIntoEditor(editor, insertion);
  }

  return (
    <div
      className={cn(
        "min-w-0 rounded-md border border-border-strong bg-surface -outline-offset-1",
        "has-[:is([role=textbox],textarea):focus]:outline-2 has-aria-invalid:border-danger",
        disabled && "bg-subtle text-muted",
      )}
    >
      {!disabled && (
        <Toolbar label={t("toolbar")}>
          {editor && !asHtml && <FormatButtons editor={editor} />}
          {tokens && tokens.length > 0 && <TokenPicker tokens={tokens} onInsert={insert} />}
          {offers.length > 0 && <ShortcodePicker offers={offers} onInsert={insert} />}
          <IconButton size="sm" className="ms-auto" label={t("html")} aria-pressed={asHtml} onClick={switchView}>
            <CodeXml aria-hidden />
          </IconButton>
        </Toolbar>
      )}
      {asHtml ? (
        <textarea
          {...control}
          ref={box}
          dir="ltr"
          spellCheck={false}
          disabled={disabled}
          value={value}
          onChange={(event) => onChange(event.target.value)}
          onBlur={onBlur}
          className={cn(BOX, "block field-sizing-content w-full font-mono text-xs/5")}
        />
      ) : (
        <div className="relative min-h-32">
          {placeholder && !value && (
            <p
              aria-hidden
              dir="auto"
              className="pointer-events-none absolute inset-x-3 top-2 line-clamp-4 text-base/6 text-muted"
            >
              {placeholder}
            </p>
          )}
          <EditorContent editor={editor} />
        </div>
      )}
    </div>
  );
}

"use client";

import type { ChainedCommands, Editor } from "@tiptap/core";
import { useEditorState } from "@tiptap/react";
import { Bold, Heading2, Heading3, Italic, List, ListOrdered, Minus, TextQuote, Underline, Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { LinkButton } from "./link-button";

type Chain = ChainedCommands;

const FORMATS = [
  { key: "heading", icon: Heading2, node: "heading", level: 2, apply: (it: Chain) => it.toggleHeading({ level: 2 }) },
  {
    key: "subheading",
    icon: Heading3,
    node: "heading",
    level: 3,
    apply: (it: Chain) => it.toggleHeading({ level: 3 }),
  },
  { key: "bold", icon: Bold, node: "bold", apply: (it: Chain) => it.toggleBold() },
  { key: "italic", icon: Italic, node: "italic", apply: (it: Chain) => it.toggleItalic() },
  { key: "underline", icon: Underline, node: "underline", apply: (it: Chain) => it.toggleUnderline() },
  { key: "bullets", icon: List, node: "bulletList", apply: (it: Chain) => it.toggleBulletList() },
  { key: "numbers", icon: ListOrdered, node: "orderedList", apply: (it: Chain) => it.toggleOrderedList() },
  { key: "quote", icon: TextQuote, node: "blockquote", apply: (it: Chain) => it.toggleBlockquote() },
] as const;

export function FormatButtons({ editor }: { editor: Editor }): ReactNode {
  const t = useTranslations("shortcodes.rich_text");
  const active = useEditorState({
    editor,
    selector: ({ editor }) => FORMATS.map((it) => editor.isActive(it.node, "level" in it ? { level: it.level } : {})),
  });
  return (
    <>
      {FORMATS.map(({ key, icon: Icon, apply }, index) => (
        <IconButton
          key={key}
          size="sm"
          label={t(key)}
          aria-pressed={active[index]}
          onClick={() => apply(editor.chain().focus()).run()}
        >
          <Icon aria-hidden />
        </IconButton>
      ))}
      <LinkButton editor={editor} />
      <IconButton size="sm" label={t("rule")} onClick={() => editor.chain().focus().setHorizontalRule().run()}>
        <Minus aria-hidden />
      </IconButton>
      <IconButton size="sm" label={t("undo")} onClick={() => editor.chain().focus().undo().run()}>
        <Undo2 aria-hidden className="rtl:-scale-x-100" />
      </IconButton>
    </>
  );
}

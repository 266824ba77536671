"use client";

import { ClipboardPaste } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/input";

/** Cells copied from a spreadsheet are tab-separated text, so they become a file like any other. */
export function PasteCells({ onFile }: { onFile(file: File): void }): ReactNode {
  const t = useTranslations("imports.wizard");
  const [text, setText] = useState<string | null>(null);

  useEffect(() => {
    function onPaste({ target, clipboardData }: ClipboardEvent): void {
      const pasted = clipboardData?.getData("text/plain") ?? "";
      if (/[\t\n]/.test(pasted.trim()) && !(target as Element).closest("input, textarea")) setText(pasted);
    }
    document.addEventListener("paste", onPaste);
    return () => document.removeEventListener("paste", onPaste);
  }, []);

  if (text === null) {
    return (
      <Button variant="ghost" className="self-center" icon={<ClipboardPaste aria-hidden />} onClick={() => setText("")}>
        {t("paste")}
      </Button>
    );
  }
  return (
    <>
      <Field label={t("paste_label")} hint={t("paste_hint")}>
        {(props) => (
          <Textarea
            {...props}
            autoFocus
            rows={6}
            wrap="off"
            className="max-h-64 font-mono"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        )}
      </Field>
      <Button
        className="self-start"
        disabledReason={!text.trim() && t("paste_hint")}
        onClick={() => onFile(new File([text], t("paste_label")))}
      >
        {t("use_pasted")}
      </Button>
    </>
  );
}

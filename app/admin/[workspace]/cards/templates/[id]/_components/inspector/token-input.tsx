"use client";

import { Braces } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useRef } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Textarea } from "@/components/ui/input";
import { Menu, MenuItem } from "@/components/ui/menu";
import { formatDate } from "@/lib/core/date-pattern";
import { useDraft } from "../state/use-draft";
import { Labelled } from "./controls";

const DATE_PATTERNS = ["medium", "DD/MM/YYYY", "MM/DD/YYYY", "YYYY"];
const EXAMPLE_DATE = "2030-12-31";

/** Words mixed with fields, which a menu inserts at the caret. */
export function TokenInput({ value, onChange }: { value: string; onChange(text: string): void }): ReactNode {
  const t = useTranslations("editor.element");
  const format = { locale: useLocale(), timeZone: useWorkspace().workspace.time_zone };
  const { fields } = useDraft();
  const box = useRef<HTMLTextAreaElement>(null);
  const tokens = fields.flatMap(({ key, label, type }) => {
    if (type !== "date") return type === "image" ? [] : [{ label, token: `{${key}}`, example: "" }];
    return DATE_PATTERNS.map((pattern) => ({
      label,
      token: `{${key}|date:${pattern}}`,
      example: formatDate(EXAMPLE_DATE, pattern, format),
    }));
  });

  function insert(token: string): void {
    const input = box.current;
    if (!input) return;
    input.setRangeText(token, input.selectionStart, input.selectionEnd, "end");
    onChange(input.value);
  }

  return (
    <Labelled label={t("content")} hint={t("token_hint")} hideLabel wide>
      {(control) => (
        <>
          <Textarea
            {...control}
            ref={box}
            maxLength={4000}
            value={value}
            onChange={({ target }) => onChange(target.value)}
            className="min-h-14"
          />
          <Menu
            align="start"
            trigger={
              <Button size="sm" icon={<Braces aria-hidden />}>
                {t("insert")}
              </Button>
            }
          >
            {tokens.map(({ label, token, example }) => (
              <MenuItem
                key={token}
                trailing={<span className="text-xs text-muted">{example}</span>}
                onSelect={() => insert(token)}
              >
                {label}
              </MenuItem>
            ))}
          </Menu>
        </>
      )}
    </Labelled>
  );
}

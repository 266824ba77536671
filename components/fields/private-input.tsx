import { Lock } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import type { Concealment } from "@/lib/modules/collections/schema";
import { type InputProps, INPUTS } from "./inputs";
import { Concealed, RevealedValue } from "./private-value";
import type { ValueOwner } from "./reveal";
import { useLocalise } from "./use-formatting";
import { useReveal } from "./use-reveal";

interface PrivateInputProps extends InputProps {
  concealment: Concealment;
  standIn: string;
  owner?: ValueOwner;
}

/**
 * The form holds nothing for a concealed field until the person types, so saving cannot write a
 * mask over the real value. Those who may reveal it can edit it; others can only replace it.
 */
export function PrivateInput({ concealment, standIn, owner, ...input }: PrivateInputProps): ReactNode {
  const t = useTranslations("fields.private");
  const { field, value, control } = input;
  const name = useLocalise()(field.label);
  const { offered, cause, revealed, ask } = useReveal(field, concealment, owner);
  const [replacing, setReplacing] = useState(false);
  const editing = cause === "form" && revealed;
  const opened = Boolean(editing) || replacing;
  useEffect(() => {
    if (opened) document.getElementById(control.id)?.focus();
  }, [opened, control.id]);

  if (opened || value !== undefined) {
    const Renderer = INPUTS[field.type];
    return (
      <>
        <Renderer
          {...input}
          value={value === undefined ? (editing ? editing.value : null) : value}
          label={revealed?.text}
        />
        {replacing && value === undefined && <p className="text-xs text-muted">{t("kept_unless_typed")}</p>}
      </>
    );
  }

  return (
    <div
      role="group"
      aria-labelledby={control["aria-labelledby"]}
      className="flex min-h-control items-center gap-2 rounded-md border border-border-strong bg-subtle ps-2.5 pe-px"
    >
      <Lock aria-hidden className="size-3.5 text-muted" />
      <div className="min-w-0 flex-1">
        {revealed ? (
          <RevealedValue compact field={field} revealed={revealed} />
        ) : (
          <Concealed standIn={standIn} blur={concealment.blur} />
        )}
      </div>
      {field.type !== "auto_number" && (
        <Button
          variant="ghost"
          size="sm"
          loading={cause === "form"}
          aria-label={t(offered ? "edit_field" : "replace_field", { field: name })}
          onClick={() => (offered ? ask("form") : setReplacing(true))}
        >
          {t(offered ? "edit" : "replace")}
        </Button>
      )}
    </div>
  );
}

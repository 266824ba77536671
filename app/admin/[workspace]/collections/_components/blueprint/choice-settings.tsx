import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ClipboardEvent, type ReactNode, useId, useState } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { LocalisedInput } from "@/components/fields/localised-input";
import { Button, IconButton } from "@/components/ui/button";
import { Field as Labelled } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { SortableList } from "@/components/ui/sortable-list";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { type FieldOption, OPTION_COLORS } from "@/lib/modules/collections/schema";
import type { SettingsProps } from "./settings-props";

interface Choice {
  /** Stays the same while a new choice's value changes with each keystroke. */
  id: string;
  option: FieldOption;
  /** Records hold its value, so relabelling must not change that. */
  saved: boolean;
}

export function ChoiceSettings({ field, saved, problems, onChange }: SettingsProps): ReactNode {
  const t = useTranslations("records.choices");
  const { locales } = useWorkspace().workspace;
  const prefix = useId();
  const [added, setAdded] = useState(0);
  const [choices, setChoices] = useState(() =>
    (field.options ?? []).map((option, index): Choice => ({
      id: `${prefix}-${index}`,
      option,
      saved: Boolean(saved?.options?.some(({ value }) => value === option.value)),
    })),
  );

  function set(next: Choice[]): void {
    setChoices(next);
    // The default follows a choice that is renamed, and goes with one that is removed.
    const now = (value: unknown): string[] =>
      next
        .filter(({ id }) => choices.some((old) => old.id === id && old.option.value === value))
        .map(({ option }) => option.value);
    const defaults = [field.default ?? []].flat().flatMap(now);
    onChange({
      options: next.map(({ option }) => option),
      default: field.type === "select" || !defaults.length ? defaults[0] : defaults,
    });
  }

  function edit(choice: Choice, change: Partial<FieldOption>): void {
    set(choices.map((other) => (other === choice ? { ...choice, option: { ...choice.option, ...change } } : other)));
  }

  function relabel(choice: Choice, label: LocalisedText): void {
    edit(choice, { label, value: choice.saved ? choice.option.value : localise(label, ...locales).trim() });
  }

  function add(labels: string[], kept = choices): void {
    const fresh = labels.map((label, index) => ({
      id: `${prefix}-new-${added + index}`,
      option: { value: label, label },
      saved: false,
    }));
    setAdded(added + labels.length);
    set([...kept, ...fresh]);
  }

  function pasteLines(event: ClipboardEvent): void {
    const lines = event.clipboardData
      .getData("text")
      .split(/\r?\n/)
      .map((line) => line.trim())
      .filter(Boolean);
    if (lines.length < 2) return;
    event.preventDefault();
    const kept = choices.filter(({ option }) => option.value);
    add(
      [...new Set(lines)].filter((line) => !kept.some(({ option }) => option.value === line)),
      kept,
    );
  }

  return (
    <fieldset className="grid min-w-0 gap-1.5" onPaste={pasteLines}>
      <legend className="mb-1.5 font-medium">{t("label")}</legend>
      <SortableList
        items={choices}
        idOf={({ id }) => id}
        nameOf={({ option }) => localise(option.label, ...locales)}
        onMove={set}
        className="grid gap-1.5 empty:hidden"
      >
        {(choice, handle, index) => (
          <div className="flex items-start gap-1.5 *:first:mt-0.5">
            {handle}
            <div className="min-w-0 flex-1" onKeyDown={(event) => event.key === "Enter" && add([""])}>
              <Labelled hideLabel label={t("choice", { number: index + 1 })}>
                {(control) => (
                  <LocalisedInput
                    {...control}
                    autoFocus={choice.id === `${prefix}-new-${added - 1}`}
                    value={choice.option.label}
                    onChange={(label) => relabel(choice, label)}
                  />
                )}
              </Labelled>
            </div>
            <Select
              aria-label={t("colour", { number: index + 1 })}
              className="w-24 shrink-0"
              value={choice.option.color ?? "gray"}
              options={OPTION_COLORS.map((color) => ({ value: color, label: t(`colours.${color}`) }))}
              onValueChange={(color) => edit(choice, { color: color as FieldOption["color"] })}
            />
            <IconButton
              label={t("remove", { number: index + 1 })}
              onClick={() => set(choices.filter((other) => other !== choice))}
              icon={<X aria-hidden />}
            />
          </div>
        )}
      </SortableList>
      {problems.options && (
        <p role="alert" className="text-xs text-danger">
          {problems.options}
        </p>
      )}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <Button size="sm" icon={<Plus aria-hidden />} onClick={() => add([""])}>
          {t("add")}
        </Button>
        <span className="text-xs text-muted">{t(choices.length ? "paste_hint" : "none_hint")}</span>
      </div>
    </fieldset>
  );
}

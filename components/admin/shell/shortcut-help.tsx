"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Kbd, useKeyNames } from "@/components/ui/kbd";
import { Select } from "@/components/ui/select";
import { PALETTE_KEYS, SECTIONS, usePalettePreferences } from "../palette/preferences";

function PaletteChoices(): ReactNode {
  const t = useTranslations("admin");
  const nameKeys = useKeyNames();
  const [preferences, setPreferences] = usePalettePreferences();
  const { keys, hidden } = preferences;
  return (
    <div className="mt-3 flex flex-col gap-4 border-t pt-4">
      <Field label={t("shortcuts.palette_key")}>
        {(control) => (
          <Select
            {...control}
            value={keys}
            options={PALETTE_KEYS.map((value) => ({ value, label: nameKeys(value).join(" ") }))}
            onValueChange={(next) => setPreferences({ ...preferences, keys: next })}
          />
        )}
      </Field>
      <Field label={t("shortcuts.sections")} hint={t("shortcuts.sections_hint")}>
        {(control) => (
          <div role="group" className="grid gap-2 sm:grid-cols-2" {...control}>
            {SECTIONS.map((section) => (
              <Checkbox
                key={section}
                label={t(`palette.sections.${section}`)}
                checked={!hidden.includes(section)}
                onCheckedChange={(shown) =>
                  setPreferences({
                    ...preferences,
                    hidden: shown ? hidden.filter((other) => other !== section) : [...hidden, section],
                  })
                }
              />
            ))}
          </div>
        )}
      </Field>
    </div>
  );
}

export function ShortcutHelp({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations("admin.shortcuts");
  const [{ keys }] = usePalettePreferences();
  const shortcuts = [
    ["palette", keys],
    ["search", "/"],
    ["save", "mod+s"],
    ["close", "escape"],
    ["help", "?"],
  ] as const;
  return (
    <Dialog open onOpenChange={onClose} title={t("title")}>
      <dl>
        {shortcuts.map(([name, keys]) => (
          <div key={name} className="flex h-8 items-center justify-between gap-4">
            <dt>{t(name)}</dt>
            <dd className="flex">
              <Kbd keys={keys} />
            </dd>
          </div>
        ))}
      </dl>
      <PaletteChoices />
    </Dialog>
  );
}

"use client";

import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { SelectField, TextField } from "@/components/admin/form";
import { Button, IconButton } from "@/components/ui/button";
import { LINK_STYLES, MAX_EXTRA, MAX_LINKS } from "@/lib/modules/calendar/schema";

interface RowsProps {
  name: string;
  words: { legend: string; hint?: string; add: string; remove: string };
  blank: object;
  max: number;
  children(path: string): ReactNode;
}

function Rows({ name, words, blank, max, children }: RowsProps): ReactNode {
  const { fields, append, remove } = useFieldArray({ name });
  return (
    <fieldset className="flex min-w-0 flex-col items-start gap-2">
      <legend className="mb-1.5 font-medium">{words.legend}</legend>
      {words.hint && <p className="-mt-1 text-xs text-muted">{words.hint}</p>}
      {fields.map(({ id }, index) => (
        <div key={id} className="flex w-full items-start gap-2">
          <div className="grid min-w-0 flex-1 gap-2 sm:auto-cols-fr sm:grid-flow-col">
            {children(`${name}.${index}`)}
          </div>
          <IconButton label={words.remove} onClick={() => remove(index)}>
            <X />
          </IconButton>
        </div>
      ))}
      {fields.length < max && (
        <Button size="sm" icon={<Plus />} onClick={() => append(blank)}>
          {words.add}
        </Button>
      )}
    </fieldset>
  );
}

export function LinkFields(): ReactNode {
  const t = useTranslations("calendar.event");
  const words = { legend: t("links"), add: t("add_link"), remove: t("remove_link") };
  const styles = LINK_STYLES.map((value) => ({ value, label: t(`styles.${value}`) }));
  return (
    <Rows name="links" words={words} blank={{ label: "", url: "", style: "primary" }} max={MAX_LINKS}>
      {(path) => (
        <>
          <TextField name={`${path}.label`} label={t("link_label")} placeholder={t("link_label")} hideLabel />
          <TextField name={`${path}.url`} label={t("link_url")} placeholder="https://" dir="ltr" hideLabel />
          <SelectField name={`${path}.style`} label={t("link_style")} options={styles} hideLabel />
        </>
      )}
    </Rows>
  );
}

export function ExtraFields(): ReactNode {
  const t = useTranslations("calendar.event");
  const words = { legend: t("extra"), hint: t("extra_hint"), add: t("add_extra"), remove: t("remove_extra") };
  return (
    <Rows name="extra" words={words} blank={{ name: "", value: "" }} max={MAX_EXTRA}>
      {(path) => (
        <>
          <TextField name={`${path}.name`} label={t("extra_name")} placeholder={t("extra_name")} hideLabel />
          <TextField name={`${path}.value`} label={t("extra_value")} placeholder={t("extra_value")} hideLabel />
        </>
      )}
    </Rows>
  );
}

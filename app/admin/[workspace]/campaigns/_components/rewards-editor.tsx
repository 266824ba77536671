"use client";

import { Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { useFieldArray } from "react-hook-form";
import { FormField, NumberField, SelectField, TextField } from "@/components/admin/form";
import { Button, IconButton } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import type { Reward, RewardTypeList } from "@/lib/modules/campaigns/schema";
import { PayloadEditor } from "./payload-editor";

export function RewardsEditor({ mode, types }: RewardTypeList): ReactNode {
  const t = useTranslations("campaigns.rewards");
  const suggestions = useId();
  const { fields, append, remove } = useFieldArray<{ rewards: Omit<Reward, "payload">[] }, "rewards">({
    name: "rewards",
  });
  const options = types.map(({ key, label }) => ({ value: key, label }));
  /** A type that has left the list stays choosable where it is already used. */
  const optionsWith = (type: string): typeof options =>
    !type || types.some(({ key }) => key === type) ? options : [...options, { value: type, label: type }];

  const add = (
    <Button size="sm" icon={<Plus />} onClick={() => append({ type: "", amount: 1 })}>
      {t("add")}
    </Button>
  );

  return (
    <Card>
      <CardHeader title={t("title")} description={t("description")} actions={add} />
      {!fields.length && <p className="p-4 text-muted">{t("empty")}</p>}
      <ul className="divide-y">
        {fields.map(({ id, type }, index) => {
          const name = `rewards.${index}`;
          const typeField = { name: `${name}.type`, label: t("type"), className: "max-sm:col-span-3" };
          return (
            <li key={id} className="flex flex-col gap-2 p-4 pb-3">
              <div className="grid grid-cols-[1fr_1fr_auto] items-start gap-3 sm:grid-cols-[2fr_1fr_1fr_auto]">
                {mode === "free" ? (
                  <TextField {...typeField} list={suggestions} placeholder={t("type_example")} />
                ) : (
                  <SelectField {...typeField} options={optionsWith(type)} placeholder={t("choose_type")} />
                )}
                <NumberField name={`${name}.amount`} label={t("amount")} min={1} />
                <NumberField name={`${name}.item_id`} label={t("item_id")} min={0} placeholder={t("no_item")} />
                <IconButton label={t("remove", { number: index + 1 })} className="mt-6.5" onClick={() => remove(index)}>
                  <Trash2 />
                </IconButton>
              </div>
              <FormField<Reward["payload"]> name={`${name}.payload`}>
                {({ value, onChange }) => <PayloadEditor value={value} onChange={onChange} />}
              </FormField>
            </li>
          );
        })}
      </ul>
      <datalist id={suggestions}>
        {options.map((option) => (
          <option key={option.value} {...option} />
        ))}
      </datalist>
    </Card>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormField } from "@/components/admin/form";
import { Input } from "@/components/ui/input";
import type { Edge } from "@/lib/modules/campaigns/schema";

/** A day, and a time only if the whole day is not meant. */
export function MomentField({ edge }: { edge: Edge }): ReactNode {
  const t = useTranslations("campaigns.window");
  return (
    <FormField<string | null> name={`${edge}_at`} label={t(edge)} hint={t(`${edge}_hint`)} optional>
      {({ value, onChange, ...control }) => {
        const [day = "", time = ""] = (value ?? "").split("T");
        const set = (day: string, time: string): void => onChange(time ? `${day}T${time}` : day || null);
        return (
          <div className="grid grid-cols-[3fr_2fr] gap-2">
            <Input
              type="date"
              max="9999-12-31"
              value={day}
              onChange={({ target }) => set(target.value, time)}
              {...control}
            />
            <Input
              type="time"
              aria-label={t(`${edge}_time`)}
              value={time}
              onChange={({ target }) => set(day, target.value)}
            />
          </div>
        );
      }}
    </FormField>
  );
}

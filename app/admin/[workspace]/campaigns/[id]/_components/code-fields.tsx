"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { FormField, NumberField, TextField } from "@/components/admin/form";
import { useApi } from "@/components/admin/use-api";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { RadioGroup } from "@/components/ui/radio-group";
import {
  DEFAULT_CODE_LENGTH,
  MAX_CODE_LENGTH,
  MIN_GUESSES_PER_HIT,
  type Odds,
  oddsQuerySchema,
} from "@/lib/modules/campaigns/schema";

export const SHAPE_DEFAULTS = { prefix: "", length: DEFAULT_CODE_LENGTH };
export const RULE_DEFAULTS = { reusable: false, max_uses: null, max_uses_per_player: null };

const EXAMPLE = "7KQ4MX9TB2WHC5RZ8NFD3VJ6PYGAELSU";
/** Beyond this a number has no everyday name. */
const MOST_NAMED = 1e15;

/** The prefix and length of random codes, with an example and the odds of guessing one. */
export function ShapeFields({ count }: { count: unknown }): ReactNode {
  const t = useTranslations("campaigns.add");
  const { setValue } = useFormContext();
  const [prefix, length] = useWatch({ name: ["prefix", "length"] });
  const { data: query } = oddsQuerySchema.safeParse({ count, prefix, length });
  const { data: odds } = useApi<Odds>(query ? "/code-batches/odds" : null, { query, keepPreviousData: true });
  const start = query?.prefix ?? "";

  const lengthen = odds && !odds.acceptable && odds.shortest_length <= MAX_CODE_LENGTH && (
    <Button size="sm" onClick={() => setValue("length", odds.shortest_length, { shouldValidate: true })}>
      {t("use_length", { length: odds.shortest_length })}
    </Button>
  );
  return (
    <>
      <div className="grid grid-cols-2 gap-3">
        <TextField name="prefix" label={t("prefix")} autoCapitalize="characters" optional />
        <NumberField name="length" label={t("length")} hint={t("length_hint")} min={1} max={MAX_CODE_LENGTH} />
      </div>
      {query && odds && (
        <Alert
          tone={odds.acceptable ? "neutral" : "warning"}
          title={
            <code className="font-mono">{start + EXAMPLE.slice(0, Math.max(0, query.length - start.length))}</code>
          }
          action={lengthen}
        >
          {!odds.acceptable
            ? t("odds_poor", { guesses: odds.guesses_per_hit, min: MIN_GUESSES_PER_HIT })
            : t(odds.guesses_per_hit < MOST_NAMED ? "odds" : "odds_remote", { guesses: odds.guesses_per_hit })}
        </Alert>
      )}
    </>
  );
}

/** `lone` is for a single code, where a limit per player means nothing unless it is reusable. */
export function RuleFields({ lone }: { lone?: boolean }): ReactNode {
  const t = useTranslations("campaigns.add");
  const { setValue } = useFormContext();
  const reusable: boolean = useWatch({ name: "reusable" });
  const options = (["single", "reusable"] as const).map((value) => ({
    value,
    label: t(value),
    hint: t(`${value}_hint`),
  }));
  return (
    <>
      <FormField<boolean> name="reusable" label={t("use")}>
        {({ value, onChange, ...control }) => (
          <RadioGroup
            variant="cards"
            options={options}
            value={value ? "reusable" : "single"}
            onValueChange={(choice) => {
              onChange(choice === "reusable");
              // Their meaning differs between the two.
              setValue("max_uses", null);
              setValue("max_uses_per_player", null);
            }}
            {...control}
          />
        )}
      </FormField>
      {(reusable || !lone) && (
        <div className="grid gap-3 sm:grid-cols-2">
          {reusable && <NumberField name="max_uses" label={t("max_uses")} placeholder={t("no_limit")} min={1} />}
          <NumberField
            name="max_uses_per_player"
            label={t(reusable ? "uses_per_player" : "codes_per_player")}
            hint={t("per_player_hint")}
            placeholder={t("no_limit")}
            className={reusable ? undefined : "sm:col-span-2"}
            min={1}
          />
        </div>
      )}
    </>
  );
}

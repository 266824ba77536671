"use client";

import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import type { Reward } from "@/lib/modules/campaigns/schema";

type Pair = [name: string, value: unknown];

/** `5` and `true` go to the game as a number and a flag, while `007` stays text. */
function fromText(text: string): unknown {
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

interface PayloadEditorProps {
  value: Reward["payload"];
  onChange(value: Reward["payload"]): void;
}

/** A reward's payload as names and values. Anything nested came through the API, and is kept as it is. */
export function PayloadEditor({ value, onChange }: PayloadEditorProps): ReactNode {
  const t = useTranslations("campaigns.rewards");
  const [pairs, setPairs] = useState<Pair[]>(() => Object.entries(value ?? {}));
  if (Array.isArray(value)) return <p className="text-xs text-muted">{t("nested")}</p>;

  function change(next: Pair[]): void {
    setPairs(next);
    const named = next.filter(([name]) => name.trim()).map(([name, inner]) => [name.trim(), inner]);
    onChange(named.length ? Object.fromEntries(named) : null);
  }

  return (
    <div className="flex flex-col items-start gap-2">
      {pairs.map(([name, inner], index) => {
        const nested = typeof inner === "object" && inner !== null;
        return (
          <div key={index} className="grid w-full grid-cols-[1fr_1fr_auto] gap-2">
            <Input
              aria-label={t("detail_name")}
              placeholder={t("detail_name")}
              value={name}
              onChange={({ target }) => change(pairs.with(index, [target.value, inner]))}
            />
            <Input
              aria-label={t("detail_value")}
              placeholder={t("detail_value")}
              disabled={nested}
              value={nested ? t("nested") : String(inner ?? "")}
              onChange={({ target }) => change(pairs.with(index, [name, fromText(target.value)]))}
            />
            <IconButton label={t("remove_detail")} onClick={() => change(pairs.toSpliced(index, 1))}>
              <X />
            </IconButton>
          </div>
        );
      })}
      <Button
        size="sm"
        variant="ghost"
        className="-ms-2"
        icon={<Plus />}
        onClick={() => setPairs([...pairs, ["", ""]])}
      >
        {t("add_detail")}
      </Button>
    </div>
  );
}

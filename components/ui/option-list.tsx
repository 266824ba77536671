"use client";

import { Command } from "cmdk";
import { Check, Search } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { fold } from "./fold";
import type { Option } from "./select";
import { Spinner } from "./spinner";
import { ITEM_STYLE } from "./styles";
import { type Loader, useSearch } from "./use-search";

export interface OptionSource {
  options?: readonly Option[];
  /** Searches on the server. `options` then only names the values already chosen. */
  load?: Loader<Option[]>;
}

interface OptionListProps extends OptionSource {
  chosen: readonly string[];
  onPick(option: Option): void;
  onClear?(): void;
}

const MOST_SHOWN = 200;

export function OptionList({ options = [], load, chosen, onPick, onClear }: OptionListProps): ReactNode {
  const t = useTranslations("ui");
  const [search, setSearch] = useState("");
  const { data = [], loading, failed } = useSearch(search.trim(), load);
  const wanted = fold(search.trim());
  const matches = load ? data : options.filter(({ label, hint = "" }) => fold(`${label} ${hint}`).includes(wanted));
  const note = failed ? t("load_failed") : loading ? t("loading") : t("no_matches");

  return (
    <Command shouldFilter={false} loop label={t("search")}>
      <div className="flex items-center gap-2 border-b px-3 text-muted">
        {loading ? <Spinner /> : <Search aria-hidden />}
        <Command.Input
          dir="auto"
          value={search}
          onValueChange={setSearch}
          placeholder={t("search")}
          className="h-control-lg min-w-0 flex-1 text-text outline-none placeholder:text-muted touch:text-lg"
        />
      </div>
      <Command.List label={t("options")} className="max-h-64 scroll-py-1 overflow-y-auto p-1">
        {matches.slice(0, MOST_SHOWN).map((option) => (
          <Command.Item
            key={option.value}
            value={`option:${option.value}`}
            disabled={option.disabled}
            aria-checked={chosen.includes(option.value)}
            onSelect={() => onPick(option)}
            className={ITEM_STYLE}
          >
            {option.icon}
            <bdi className="min-w-0 flex-1 truncate">{option.label}</bdi>
            {option.hint && <bdi className="max-w-1/2 truncate text-xs text-muted">{option.hint}</bdi>}
            {chosen.includes(option.value) && <Check aria-hidden className="text-accent-text" />}
          </Command.Item>
        ))}
        {onClear && chosen.length > 0 && !search && (
          <Command.Item value="clear" onSelect={onClear} className={`${ITEM_STYLE} text-muted`}>
            {t("clear")}
          </Command.Item>
        )}
      </Command.List>
      <p role="status" className="px-3 pt-1 pb-3 text-center text-muted empty:hidden">
        {matches.length === 0 ? note : matches.length > MOST_SHOWN && t("type_for_more")}
      </p>
    </Command>
  );
}

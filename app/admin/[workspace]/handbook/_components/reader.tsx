"use client";

import { List } from "lucide-react";
import { usePathname, useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { parseAsString, useQueryState } from "nuqs";
import { type ReactNode, useId, useState } from "react";
import { SearchBox } from "@/components/admin/data-view/search-box";
import { Page } from "@/components/admin/page";
import { IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Select } from "@/components/ui/select";
import { languageName } from "@/lib/core/languages";
import type { Contents, HandbookPage } from "@/lib/modules/handbook/schema";
import { ContentsList } from "./contents-list";
import { SearchResults } from "./search-results";

interface ReaderProps {
  contents: Contents;
  page?: HandbookPage;
  children: ReactNode;
}

/** The contents, the search and the language, around whatever is being read. */
export function Reader({ contents, page, children }: ReaderProps): ReactNode {
  const t = useTranslations("handbook");
  const [router, pathname, listId] = [useRouter(), usePathname(), useId()];
  const [search, setSearch] = useQueryState("q", parseAsString.withDefault(""));
  const [listed, setListed] = useState(false);
  const languages = [...new Set([...contents.locales, contents.locale])];

  function switchTo(lang: string): void {
    router.push(`${pathname}?${new URLSearchParams({ lang, ...(search && { q: search }) })}`);
  }

  return (
    <div className="flex flex-1 max-md:flex-col">
      <div className="shrink-0 max-md:border-b md:w-60 md:border-e print:hidden">
        <div className="flex flex-col md:sticky md:top-bar md:max-h-[calc(100dvh-var(--spacing-bar))]">
          <div className="flex gap-2 p-4 md:flex-col md:px-3 md:pt-7 md:pb-2">
            <IconButton
              variant="secondary"
              label={t("contents")}
              aria-expanded={listed}
              aria-controls={listId}
              className="md:hidden"
              onClick={() => setListed(!listed)}
            >
              <List aria-hidden />
            </IconButton>
            <div className="flex min-w-0 max-md:flex-1">
              <SearchBox label={t("search.label")} value={search} onSearch={(text) => void setSearch(text)} />
            </div>
            {languages.length > 1 && (
              <Select
                aria-label={t("language")}
                className="shrink-0 max-md:w-28"
                value={contents.locale}
                onValueChange={switchTo}
                options={languages.map((value) => ({ value, label: languageName(value) }))}
              />
            )}
          </div>
          <div id={listId} className={cn("min-h-0 overflow-y-auto px-2 pb-4", !listed && "max-md:hidden")}>
            <ContentsList contents={contents} page={page} />
          </div>
        </div>
      </div>
      <Page className="max-w-5xl">
        {search.trim() ? <SearchResults search={search.trim()} contents={contents} /> : children}
      </Page>
    </div>
  );
}

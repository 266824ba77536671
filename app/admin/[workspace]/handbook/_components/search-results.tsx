import { SearchX } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import { parseAsBoolean, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { api } from "@/components/admin/api";
import { PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { EmptyState } from "@/components/ui/empty-state";
import { Icon } from "@/components/ui/icon";
import { Skeleton } from "@/components/ui/skeleton";
import { useSearch } from "@/components/ui/use-search";
import { languageName } from "@/lib/core/languages";
import { directionOf } from "@/lib/core/localised";
import type { Contents, HandbookHit } from "@/lib/modules/handbook/schema";

function Hit({ hit, locale }: { hit: HandbookHit; locale: string }): ReactNode {
  const { href } = useWorkspace();
  return (
    <Link
      href={href(hit.path)}
      prefetch={false}
      lang={hit.locale}
      dir={directionOf(hit.locale)}
      className="flex gap-3 px-4 py-3 -outline-offset-2 hover:bg-hover"
    >
      <Icon name={hit.icon} className="mt-0.5 text-muted" />
      <span className="min-w-0 flex-1 wrap-anywhere">
        <span className="flex flex-wrap items-center gap-x-2">
          <span className="text-base font-medium">{hit.title}</span>{" "}
          <bdi className="text-xs text-muted">{hit.heading ?? hit.trail.at(-1)}</bdi>{" "}
          {hit.locale !== locale && <Badge className="ms-auto">{languageName(hit.locale)}</Badge>}
        </span>{" "}
        <span
          className="mt-0.5 block text-muted [&_mark]:rounded-sm [&_mark]:bg-accent-soft [&_mark]:font-medium [&_mark]:text-accent-text"
          dangerouslySetInnerHTML={{ __html: hit.snippet }}
        />
      </span>
    </Link>
  );
}

export function SearchResults({ search, contents }: { search: string; contents: Contents }): ReactNode {
  const t = useTranslations("handbook.search");
  const { workspace } = useWorkspace();
  const [all, setAll] = useQueryState("all", parseAsBoolean.withDefault(false));
  const locale = all ? "all" : contents.locale;
  const {
    data: hits,
    loading,
    failed,
  } = useSearch(`${locale} ${search}`, async (_, signal) => {
    const query = { q: search.slice(0, 200), locale, untranslated: true };
    const result = await api<HandbookHit[]>(workspace.slug, "GET", "/handbook/search", query, { signal });
    if (!result.ok) throw result;
    return result.data;
  });

  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <PageHeader
        title={t("title")}
        description={<span role="status">{hits ? t("count", { count: hits.length }) : loading && t("searching")}</span>}
        actions={
          contents.locales.length > 1 && (
            <Checkbox label={t("all")} checked={all} onCheckedChange={(on) => void setAll(on === true)} />
          )
        }
      />
      {failed && <Alert tone="danger">{t("failed")}</Alert>}
      {!hits && !failed && <Skeleton className="h-40 w-full" />}
      {hits && (
        <Card aria-busy={loading} className="overflow-hidden">
          {!hits.length && <EmptyState icon={<SearchX />} title={t("none", { search })} description={t("none_hint")} />}
          <ul aria-label={t("title")} className="divide-y">
            {hits.map((hit) => (
              <li key={`${hit.locale} ${hit.path}`}>
                <Hit hit={hit} locale={contents.locale} />
              </li>
            ))}
          </ul>
        </Card>
      )}
    </div>
  );
}

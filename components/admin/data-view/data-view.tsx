"use client";

import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { EmptyState } from "@/components/ui/empty-state";
import { Icon } from "@/components/ui/icon";
import { Skeleton } from "@/components/ui/skeleton";
import { LoadError, NoPermission } from "../states";
import { BulkBar } from "./bulk-bar";
import { CardGrid } from "./card-grid";
import type { Definition, Identified } from "./definition";
import { FilterChips } from "./filter-chips";
import { Pager } from "./pager";
import { RowTable } from "./row-table";
import { Toolbar } from "./toolbar";
import { useView, type View } from "./use-view";

function Loading(): ReactNode {
  const t = useTranslations("views");
  return (
    <div role="status" aria-label={t("loading")} className="divide-y">
      {["w-40", "w-28", "w-48", "w-32", "w-36"].map((width) => (
        <div key={width} className="flex h-row items-center gap-8 px-4">
          <Skeleton className={cn("h-3", width)} />
          <Skeleton className="ms-auto h-3 w-1/4" />
          <Skeleton className="h-3 w-16" />
        </div>
      ))}
    </div>
  );
}

function Body<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views");
  const { error, rows, url } = view;
  const reset = (
    <Button onClick={() => url.setScope({ search: "", filter: {}, ...(error && { sort: "" }) })}>{t("reset")}</Button>
  );

  // An old link or saved view may name a field that has gone, or one that this person may not search.
  if (error && ["invalid", "forbidden"].includes(error.error) && (view.narrowed || url.scope.sort || url.cursor)) {
    return <EmptyState icon={<SearchX />} title={t("bad_query")} description={error.message} action={reset} />;
  }
  if (error?.error === "forbidden") return <NoPermission />;
  if (error) return <LoadError message={error.message} onRetry={view.reload} />;
  if (!rows) return <Loading />;
  if (!rows.length && view.narrowed) {
    return <EmptyState icon={<SearchX />} title={t("no_match")} description={t("no_match_hint")} action={reset} />;
  }
  if (!rows.length) {
    const { icon, title = t("empty"), body, action } = view.definition.empty ?? {};
    return (
      <EmptyState
        icon={typeof icon === "string" ? <Icon name={icon} /> : icon}
        title={title}
        description={body}
        action={action}
      />
    );
  }
  return (
    <>
      <div aria-busy={view.loading} className="transition-opacity delay-150 aria-busy:opacity-60">
        {view.layout === "grid" ? <CardGrid view={view} rows={rows} /> : <RowTable view={view} rows={rows} />}
      </div>
      <Pager view={view} />
    </>
  );
}

/** A list from one definition, as a table or a grid of cards. docs/data-views.md describes it. */
export function DataView<Row extends Identified>(definition: Definition<Row>): ReactNode {
  const view = useView(definition);
  const unused = view.rows?.length === 0 && !view.narrowed && !view.error;
  return (
    <Card data-list={definition.id}>
      {!unused && <Toolbar view={view} />}
      <FilterChips view={view} />
      <Body view={view} />
      <BulkBar view={view} />
    </Card>
  );
}

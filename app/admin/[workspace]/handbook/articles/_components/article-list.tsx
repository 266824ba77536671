"use client";

import { NotebookPen, Plus, Trash2 } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import { type ReactNode, startTransition, useOptimistic } from "react";
import { RelativeTime } from "@/components/admin/date-time";
import { Page, PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Badge } from "@/components/ui/badge";
import { ButtonLink, IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { SortableList } from "@/components/ui/sortable-list";
import type { ArticleSummary } from "@/lib/modules/handbook/schema";
import { remove, reorder } from "../actions";

function Row({ article, handle }: { article: ArticleSummary; handle: ReactNode }): ReactNode {
  const t = useTranslations("handbook.articles");
  const { href } = useWorkspace();
  const name = useLocalise()(article.title);
  const removal = useAction(remove, {
    confirm: { title: t("delete_title", { name }), body: t("delete_body"), confirmLabel: t("delete"), tone: "danger" },
    success: t("deleted"),
  });
  return (
    <div className="flex min-h-row items-center gap-2 px-2">
      {handle}
      <Link
        href={href(`/handbook/articles/${article.id}`)}
        prefetch={false}
        dir="auto"
        className="truncate py-1 font-medium hover:underline"
      >
        {name}
      </Link>
      {!article.published && <Badge tone="warning">{t("draft")}</Badge>}
      <bdi className="min-w-0 shrink-100 truncate text-muted">{article.section}</bdi>
      <span className="flex-1" />
      <span className="shrink-0 text-xs text-muted max-sm:hidden">
        <bdi>{article.updated_by}</bdi> · <RelativeTime value={article.updated_at} />
      </span>
      <IconButton
        label={t("delete_named", { name })}
        loading={removal.pending}
        onClick={() => void removal.run({ id: article.id })}
      >
        <Trash2 aria-hidden />
      </IconButton>
    </div>
  );
}

export function ArticleList({ articles: saved }: { articles: ArticleSummary[] }): ReactNode {
  const t = useTranslations("handbook");
  const { href } = useWorkspace();
  const localise = useLocalise();
  const [articles, show] = useOptimistic(saved);
  const ordering = useAction(reorder);

  function move(moved: ArticleSummary[]): void {
    startTransition(async () => {
      show(moved);
      await ordering.run({ ids: moved.map(({ id }) => id) });
    });
  }

  const add = (
    <ButtonLink href={href("/handbook/articles/new")} variant="primary" icon={<Plus aria-hidden />}>
      {t("articles.new")}
    </ButtonLink>
  );
  return (
    <Page width="narrow">
      <PageHeader
        title={t("articles.title")}
        description={t("articles.description")}
        breadcrumbs={[{ label: t("label"), path: "/handbook" }]}
        actions={articles.length > 0 && add}
      />
      <Card>
        {articles.length ? (
          <SortableList
            items={articles}
            idOf={({ id }) => id}
            nameOf={({ title }) => localise(title)}
            onMove={move}
            className="divide-y"
          >
            {(article, handle) => <Row article={article} handle={handle} />}
          </SortableList>
        ) : (
          <EmptyState
            icon={<NotebookPen />}
            title={t("articles.empty")}
            description={t("articles.empty_body")}
            action={add}
          />
        )}
      </Card>
    </Page>
  );
}

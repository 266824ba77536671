"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { LoadError } from "@/components/admin/states";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { Card, CardFooter } from "@/components/ui/card";
import { Skeleton } from "@/components/ui/skeleton";
import { Tabs, TabsContent, TabsList, TabsTrigger } from "@/components/ui/tabs";
import type { Page } from "@/lib/core/paging";
import { type ImportReport, ISSUE_KINDS, type IssueKind, type TitledIssue } from "@/lib/modules/imports/schema";
import { IssueList } from "../../_components/issue-list";

const PER_PAGE = 50;

function IssuePages({ report, kind }: { report: ImportReport; kind: IssueKind }): ReactNode {
  const t = useTranslations("imports.report");
  const { href } = useWorkspace();
  const [page, setPage] = useState(1);
  const { data, error, mutate } = useApi<Page<TitledIssue>>(`/imports/${report.id}/issues`, {
    query: { kind, page, per_page: PER_PAGE },
    keepPreviousData: true,
  });
  if (error) return <LoadError message={error.message} onRetry={() => void mutate()} />;
  if (!data) return <Skeleton className="h-24" />;

  const pages = Math.ceil(report.issue_counts[kind] / PER_PAGE);
  const recordsPath = `/collections/${encodeURIComponent(report.collection)}`;
  const issues = data.data.map((issue) => ({
    ...issue,
    record: issue.record_title
      ? { title: issue.record_title, href: href(`${recordsPath}/${issue.record_id}`) }
      : undefined,
  }));
  return (
    <Card>
      <IssueList issues={issues} />
      {pages > 1 && (
        <CardFooter>
          <span className="me-auto text-muted tabular-nums">{t("page", { page, pages })}</span>
          <IconButton label={t("previous")} disabled={page === 1} onClick={() => setPage(page - 1)}>
            <ChevronLeft className="rtl:rotate-180" />
          </IconButton>
          <IconButton label={t("next")} disabled={page >= pages} onClick={() => setPage(page + 1)}>
            <ChevronRight className="rtl:rotate-180" />
          </IconButton>
        </CardFooter>
      )}
    </Card>
  );
}

export function IssueTabs({ report }: { report: ImportReport }): ReactNode {
  const t = useTranslations("imports.report.kinds");
  const format = useFormatter();
  const kinds = ISSUE_KINDS.filter((kind) => report.issue_counts[kind]);
  if (!kinds.length) return null;
  return (
    <Tabs defaultValue={kinds[0]}>
      <TabsList>
        {kinds.map((kind) => (
          <TabsTrigger key={kind} value={kind}>
            {t(kind)}
            <Badge>{format.number(report.issue_counts[kind])}</Badge>
          </TabsTrigger>
        ))}
      </TabsList>
      {kinds.map((kind) => (
        <TabsContent key={kind} value={kind}>
          {/* Failed links join the list late, so a new count reads it again. */}
          <IssuePages key={report.issue_counts[kind]} report={report} kind={kind} />
        </TabsContent>
      ))}
    </Tabs>
  );
}

"use client";

import Link from "next/link";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardFooter, CardHeader } from "@/components/ui/card";
import type { Page } from "@/lib/core/paging";
import { isFinished } from "@/lib/core/schemas";
import type { BatchFailure, CardBatch } from "@/lib/modules/cards/schema";
import { RetryButton } from "./retry-button";

const POLL_MS = 2000;

export function BatchFailures({ batch }: { batch: CardBatch }): ReactNode {
  const t = useTranslations("batches");
  const { href } = useWorkspace();
  const [page, setPage] = useState(1);
  const { data, error: refusal } = useApi<Page<BatchFailure>>(`/card-batches/${batch.id}/failures`, {
    query: { page },
    keepPreviousData: true,
    poll: isFinished(batch.status) ? 0 : POLL_MS,
  });
  const lastPage = data?.meta.last_page ?? 1;
  return (
    <Card>
      <CardHeader
        title={t("detail.failures", { count: batch.failed_count })}
        description={t("detail.failures_hint")}
        actions={batch.status === "completed" && <RetryButton batch={batch} label={t("detail.retry_failed")} />}
      />
      {refusal && <CardBody className="text-muted">{refusal.message}</CardBody>}
      <ul className="divide-y">
        {data?.data.map(({ record_id, label, path, error }) => (
          <li key={record_id} className="grid gap-x-4 px-4 py-2.5 sm:grid-cols-[12rem_1fr]">
            <bdi className="truncate font-medium">
              {path ? (
                <Link href={href(path)} className="hover:underline">
                  {label || t("preflight.unnamed")}
                </Link>
              ) : (
                label
              )}
            </bdi>
            <span className="text-muted">{error}</span>
          </li>
        ))}
      </ul>
      {lastPage > 1 && (
        <CardFooter>
          <Button size="sm" disabled={page === 1} onClick={() => setPage(page - 1)}>
            {t("detail.previous")}
          </Button>
          <Button size="sm" disabled={page >= lastPage} onClick={() => setPage(page + 1)}>
            {t("detail.next")}
          </Button>
        </CardFooter>
      )}
    </Card>
  );
}

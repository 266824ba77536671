"use client";

import { BellOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Skeleton } from "@/components/ui/skeleton";
import type { Page } from "@/lib/core/paging";
import type { Notification } from "@/lib/modules/notifications/schema";
import { api } from "../api";
import { RelativeTime } from "../date-time";
import { LoadError } from "../states";
import { useAction } from "../use-action";
import { useApi } from "../use-api";
import { NoticeSummary } from "./notice-parts";

const PER_PAGE = 20;

/** Each page fetches itself, and then offers the next. */
function InboxPage({ page, onOpen }: { page: number; onOpen(id: string): void }): ReactNode {
  const t = useTranslations("notifications");
  const [expanded, setExpanded] = useState(false);
  const { data, error, mutate } = useApi<Page<Notification>>("/notifications", { query: { page, per_page: PER_PAGE } });
  if (!data) return error ? <LoadError message={error.message} onRetry={mutate} /> : <Skeleton className="m-3 h-14" />;
  if (page === 1 && !data.data.length) {
    return <EmptyState icon={<BellOff />} title={t("empty")} description={t("empty_body")} className="py-10" />;
  }
  const older = (
    <Button variant="ghost" className="w-full rounded-none" onClick={() => setExpanded(true)}>
      {t("older")}
    </Button>
  );
  return (
    <>
      {data.data.map((notice) => (
        <article key={notice.id} className="flex items-start gap-2.5 border-b px-3 py-2.5 last:border-b-0">
          <NoticeSummary notice={notice} onDone={() => onOpen(notice.id)}>
            <RelativeTime value={notice.created_at} className="text-xs text-muted" />
          </NoticeSummary>
          {!notice.read_at && (
            <span role="img" aria-label={t("unread")} className="mt-2.5 size-2 rounded-full bg-accent" />
          )}
        </article>
      ))}
      {page < (data.meta.last_page ?? page) && (expanded ? <InboxPage page={page + 1} onOpen={onOpen} /> : older)}
    </>
  );
}

export function InboxList({ unread, onClose }: { unread: number; onClose(): void }): ReactNode {
  const t = useTranslations("notifications");
  const read = useAction((slug, input: { ids?: string[] }) => api(slug, "POST", "/notifications/read", input));
  const clear = useAction((slug, input: object) => api(slug, "DELETE", "/notifications", input));
  const { data } = useApi<Page<Notification>>("/notifications", { query: { page: 1, per_page: PER_PAGE } });

  function open(id: string): void {
    void read.run({ ids: [id] });
    onClose();
  }

  return (
    <>
      <div className="flex h-row items-center justify-between border-b ps-4 pe-2">
        <h2 className="font-medium">{t("label")}</h2>
        {(unread > 0 || Boolean(data?.data.length)) && (
          <Button variant="ghost" size="sm" onClick={() => void (unread ? read : clear).run({})}>
            {unread ? t("read_all") : t("clear")}
          </Button>
        )}
      </div>
      <div tabIndex={0} className="max-h-[min(28rem,70dvh)] overflow-y-auto rounded-b-xl -outline-offset-2">
        <InboxPage page={1} onOpen={open} />
      </div>
    </>
  );
}

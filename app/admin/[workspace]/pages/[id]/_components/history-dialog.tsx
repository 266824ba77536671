"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { DateTime } from "@/components/admin/date-time";
import { LoadError } from "@/components/admin/states";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { LocaleSwitcher } from "@/components/blocks/locale-switcher";
import { PagePreview } from "@/components/blocks/page-preview";
import { Dialog } from "@/components/ui/dialog";
import { Skeleton } from "@/components/ui/skeleton";
import type { Page } from "@/lib/core/paging";
import { sitePermissions } from "@/lib/modules/site/manifest";
import { KEPT_REVISIONS, type PageContent, type PageRevision, type SitePage } from "@/lib/modules/site/schema";
import { restorePageRevision } from "../../actions";

interface HistoryDialogProps {
  page: SitePage;
  set: string;
  unsaved: boolean;
  onRestored(page: SitePage): void;
  onClose(): void;
}

/** The saved versions, each shown as it looked before it is restored. */
export function HistoryDialog({ page, set, unsaved, onRestored, onClose }: HistoryDialogProps): ReactNode {
  const t = useTranslations("site.history");
  const { can, workspace } = useWorkspace();
  const [locale, setLocale] = useState(workspace.locales[0] ?? "");
  const [picked, setPicked] = useState<string>();
  const list = useApi<Page<PageRevision>>(`/pages/${page.id}/revisions`, { query: { per_page: KEPT_REVISIONS } });
  const revisions = list.data?.data ?? [];
  const chosen = picked ?? revisions[0]?.id;
  const { data: content } = useApi<PageContent>(chosen ? `/pages/${page.id}/revisions/${chosen}` : null, {
    keepPreviousData: true,
  });

  const footer = can(sitePermissions.write) && chosen && (
    <ActionButton
      variant="primary"
      action={restorePageRevision}
      input={{ id: page.id, revision_id: chosen }}
      disabledReason={chosen === revisions[0]?.id && !unsaved && t("is_current")}
      confirm={unsaved ? { title: t("discard"), confirmLabel: t("restore"), tone: "danger" } : undefined}
      success={t("restored")}
      onSuccess={(restored) => (onRestored(restored), onClose())}
    >
      {t("restore")}
    </ActionButton>
  );

  return (
    <Dialog open onOpenChange={onClose} title={t("title")} description={t("body")} footer={footer} width="full">
      {list.error && <LoadError message={list.error.message} onRetry={() => list.mutate()} />}
      <div className="grid grid-cols-1 gap-4 md:h-[calc(82dvh-11rem)] md:grid-cols-[16rem_minmax(0,1fr)]">
        <div className="flex min-h-0 flex-col gap-2">
          <LocaleSwitcher value={locale} onChange={setLocale} missing={() => 0} />
          <ul className="overflow-y-auto max-md:max-h-40">
            {revisions.map(({ id, action, actor, created_at }) => (
              <li key={id}>
                <button
                  type="button"
                  aria-pressed={id === chosen}
                  onClick={() => setPicked(id)}
                  className="w-full rounded-md px-2.5 py-1.5 text-start -outline-offset-2 hover:bg-subtle aria-pressed:bg-accent-soft"
                >
                  <DateTime value={created_at} className="block font-medium" />
                  <span className="block truncate text-xs text-muted">{t("entry", { action, actor })}</span>
                </button>
              </li>
            ))}
          </ul>
        </div>
        {content ? (
          <PagePreview
            title={content.title}
            blocks={content.blocks}
            locale={locale}
            set={set}
            className="max-md:h-96"
          />
        ) : (
          <Skeleton className="h-full min-h-40" />
        )}
      </div>
    </Dialog>
  );
}

"use client";

import { RefreshCw } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import type { ButtonProps } from "@/components/ui/button";
import type { Result } from "@/lib/core/errors";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { sourcePermissions } from "@/lib/modules/sources/manifest";
import type { Freshness } from "@/lib/modules/sources/schema";
import { isSyncing } from "./use-follow";

type Props = { source: Freshness } & Pick<ButtonProps, "variant" | "size">;

function start(slug: string, { id, allow_empty }: { id: string; allow_empty?: boolean }): Promise<Result<unknown>> {
  return api(slug, "POST", `/sources/${id}/syncs`, { allow_empty });
}

export function SyncNow({ source, ...button }: Props): ReactNode {
  const t = useTranslations("sources.sync");
  if (!useWorkspace().can(sourcePermissions.sync)) return null;
  return (
    <ActionButton
      action={start}
      input={{ id: source.id }}
      icon={<RefreshCw aria-hidden />}
      disabledReason={isSyncing(source) && t("running")}
      {...button}
    >
      {t("start")}
    </ActionButton>
  );
}

/** The answer to a sync that found the source suddenly empty. */
export function ConfirmEmpty({ source: { id, name, last_sync } }: Props): ReactNode {
  const t = useTranslations("sources.sync");
  const { can } = useWorkspace();
  if (!last_sync?.needs_confirmation || !can(sourcePermissions.sync) || !can(collectionPermissions.delete)) return null;
  return (
    <ActionButton
      size="sm"
      action={start}
      input={{ id, allow_empty: true }}
      confirm={{
        title: t("archive_title", { name }),
        body: (
          <>
            {last_sync.error} {t("archive_body")}
          </>
        ),
        confirmLabel: t("archive"),
        tone: "danger",
      }}
    >
      {t("archive")}
    </ActionButton>
  );
}

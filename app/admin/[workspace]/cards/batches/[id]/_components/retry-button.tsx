"use client";

import { RefreshCw } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { useWorkspace } from "@/components/admin/workspace";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import type { CardBatch } from "@/lib/modules/cards/schema";
import { retryBatch } from "../../actions";

/** Starts a new batch of the cards that this one did not print, or of all of them. */
export function RetryButton({ batch, all, label }: { batch: CardBatch; all?: boolean; label: string }): ReactNode {
  const t = useTranslations("batches.detail");
  const { can, href } = useWorkspace();
  const router = useRouter();
  if (!can(cardPermissions.print) || !batch.template) return null;
  const body = t(batch.revoke_previous ? "again_body_revoking" : "again_body");
  return (
    <ActionButton
      action={retryBatch}
      input={{ id: batch.id, all }}
      icon={<RefreshCw />}
      confirm={all ? { title: t("again_title", { count: batch.total_count }), body, confirmLabel: label } : undefined}
      onSuccess={({ id }) => router.push(href(`/cards/batches/${id}`))}
    >
      {label}
    </ActionButton>
  );
}

"use client";

import { Ban, ExternalLink, Printer, RefreshCw } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { z } from "zod";
import { api } from "@/components/admin/api";
import type { RowAction, Selected } from "@/components/admin/data-view/definition";
import { FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { notify } from "@/components/admin/notify";
import { useWorkspace } from "@/components/admin/workspace";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { type IssuedCard, revokeReasonSchema } from "@/lib/modules/cards/schema";

type Request = { action: "revoke" | "reissue"; card: IssuedCard } | { action: "revoke"; selected: Selected };

interface CardActions {
  actionsFor(card: IssuedCard): RowAction[];
  revokeSelected(selected: Selected): void;
  /** Put it anywhere on the screen. */
  dialog: ReactNode;
}

const reasonSchema = z.object({ reason: revokeReasonSchema });

function ReasonDialog({ request, onClose }: { request: Request; onClose(): void }): ReactNode {
  const t = useTranslations("cards.issued");
  const { workspace, href } = useWorkspace();
  const router = useRouter();
  const { action } = request;
  const form = useAppForm({
    schema: reasonSchema,
    defaultValues: { reason: "" },
    submit: (values) =>
      api<{ id?: string; count?: number }>(
        workspace.slug,
        "POST",
        "card" in request ? `/issued-cards/${request.card.id}/${action}` : "/issued-cards/revoke",
        "card" in request ? values : { ...values, selection: request.selected.selection },
      ),
    onSuccess({ id, count = 1 }) {
      if (action === "reissue") return router.push(href(`/cards/batches/${id}`));
      if ("selected" in request) request.selected.clear();
      notify({ title: t("revoked", { count }), tone: "success" });
    },
  });
  const title =
    "card" in request
      ? t(`${action}_title`, { serial: request.card.serial })
      : t("revoke_many_title", { count: request.selected.count ?? 0 });
  return (
    <FormDialog
      open
      onOpenChange={onClose}
      form={form}
      title={title}
      description={t(`${action}_body`)}
      submitLabel={t(action)}
      tone={action === "revoke" ? "danger" : undefined}
    >
      <TextField name="reason" label={t("reason")} hint={t("reason_hint")} optional />
    </FormDialog>
  );
}

/** What can be done with an issued card, in its list and on its holder's screen. */
export function useCardActions(): CardActions {
  const t = useTranslations("cards.issued");
  const { can, href } = useWorkspace();
  const [request, setRequest] = useState<Request | null>(null);

  function actionsFor(card: IssuedCard): RowAction[] {
    const actions: RowAction[] = [
      { label: t("check"), icon: <ExternalLink />, onSelect: () => window.open(card.url, "_blank", "noopener") },
      { label: t("open_batch"), icon: <Printer />, href: href(`/cards/batches/${card.batch}`) },
    ];
    if (!can(cardPermissions.revoke)) return actions;
    if (can(cardPermissions.print) && card.template && card.path) {
      actions.push({
        label: t("reissue"),
        icon: <RefreshCw />,
        onSelect: () => setRequest({ action: "reissue", card }),
      });
    }
    // Not by its status: a card that is void while its holder is in the trash would come back with them.
    if (!card.revoked_at) {
      actions.push({
        label: t("revoke"),
        icon: <Ban />,
        tone: "danger",
        onSelect: () => setRequest({ action: "revoke", card }),
      });
    }
    return actions;
  }

  return {
    actionsFor,
    revokeSelected: (selected) => setRequest({ action: "revoke", selected }),
    dialog: request && <ReasonDialog request={request} onClose={() => setRequest(null)} />,
  };
}

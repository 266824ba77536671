"use client";

import { Ellipsis, Printer } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { ButtonLink, IconButton } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Menu, MenuItem } from "@/components/ui/menu";
import type { Page } from "@/lib/core/paging";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { type IssuedCard, printCardsPath, type TemplateSummary } from "@/lib/modules/cards/schema";
import { CardStatusBadge } from "./card-status-badge";
import { useCardActions } from "./use-card-actions";

const SHOWN = 5;

/** A record's issued cards, for its own screen. Nothing is shown in a collection that has no template. */
export function RecordCards({ collectionKey, recordId }: { collectionKey: string; recordId: string }): ReactNode {
  const t = useTranslations("cards.issued");
  const { can, href } = useWorkspace();
  const { actionsFor, dialog } = useCardActions();
  const allowed = can(cardPermissions.read);
  const { data: cards } = useApi<Page<IssuedCard>>(allowed ? "/issued-cards" : null, {
    query: { filter: { record: recordId }, per_page: SHOWN },
  });
  const { data: templates } = useApi<Page<TemplateSummary>>(allowed ? "/card-templates" : null, {
    query: { filter: { collection: collectionKey }, per_page: 1 },
  });
  if (!cards || !(cards.data.length || templates?.data.length)) return null;

  const total = cards.meta.total ?? 0;
  const print = can(cardPermissions.print) && Boolean(templates?.data.length) && (
    <ButtonLink
      size="sm"
      icon={<Printer />}
      href={href(printCardsPath({ collection: collectionKey, selection: { ids: [recordId] } }))}
    >
      {t("panel_print")}
    </ButtonLink>
  );
  return (
    <Card>
      <CardHeader title={t("panel_title")} actions={print} />
      {!total && <CardBody className="text-muted">{t("panel_empty")}</CardBody>}
      <ul className="divide-y">
        {cards.data.map((card) => (
          <li key={card.id} className="flex items-center gap-2 py-2.5 ps-4 pe-2">
            <div className="min-w-0 flex-1">
              <p className="truncate">
                <span className="font-mono">{card.serial}</span> · <bdi>{card.template_name}</bdi>
              </p>
              <p className="truncate text-xs text-muted">
                <DateTime value={card.created_at} format="date" />
                {card.revoked_reason && (
                  <>
                    {" "}
                    · <bdi>{card.revoked_reason}</bdi>
                  </>
                )}
              </p>
            </div>
            <CardStatusBadge status={card.status} />
            <Menu
              align="end"
              trigger={
                <IconButton label={t("actions", { serial: card.serial })}>
                  <Ellipsis />
                </IconButton>
              }
            >
              {actionsFor(card).map(({ label, icon, href: link, tone, onSelect }) => (
                <MenuItem key={label} icon={icon} href={link} tone={tone} onSelect={onSelect}>
                  {label}
                </MenuItem>
              ))}
            </Menu>
          </li>
        ))}
      </ul>
      {total > SHOWN && (
        <Link href={href(`/cards/issued?record=${recordId}`)} className="block border-t px-4 py-2.5 text-accent-text">
          {t("panel_more", { count: total })}
        </Link>
      )}
      {dialog}
    </Card>
  );
}

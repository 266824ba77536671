"use client";

import { RotateCw } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { DateTime } from "@/components/admin/date-time";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { Alert } from "@/components/ui/alert";
import { DescriptionList } from "@/components/ui/description-list";
import { Sheet } from "@/components/ui/sheet";
import type { MessageDetail, OutboxMessage, Rendered } from "@/lib/modules/mail/schema";
import { mailingPermissions } from "@/lib/modules/mailings/manifest";
import { cancelMessages, retryMessages, unsubscribe } from "../actions";
import { MessageBadge } from "./badges";
import { EmailPreview } from "./email-preview";

const UNREACHED = ["no_address", "bad_address", "unsubscribed"];

function Buttons({ id, status, reason, tries, mailing_id }: OutboxMessage): ReactNode {
  const t = useTranslations("mail.outbox");
  const input = { selection: { ids: [id] } };
  const sends = useWorkspace().can(mailingPermissions.send);
  return (
    <>
      {sends && mailing_id && !UNREACHED.includes(reason ?? "") && (
        <ActionButton
          action={unsubscribe}
          input={{ id }}
          confirm={{
            title: t("unsubscribe_title"),
            body: t("unsubscribe_body"),
            confirmLabel: t("unsubscribe"),
            tone: "danger",
          }}
          success={t("unsubscribed")}
        >
          {t("unsubscribe")}
        </ActionButton>
      )}
      {status === "pending" && (
        <ActionButton action={cancelMessages} input={input} success={({ count }) => t("cancelled", { count })}>
          {t("cancel")}
        </ActionButton>
      )}
      {(status === "failed" ? reason !== "expired" : status === "pending" && tries > 0) && (
        <ActionButton
          icon={<RotateCw />}
          action={retryMessages}
          input={input}
          success={({ count }) => t("retried", { count })}
        >
          {t("retry")}
        </ActionButton>
      )}
    </>
  );
}

interface MessageSheetProps {
  initial: OutboxMessage;
  title: string;
  onClose(): void;
}

export function MessageSheet({ initial, title, onClose }: MessageSheetProps): ReactNode {
  const t = useTranslations("mail.outbox");
  const { href } = useWorkspace();
  const path = `/email-messages/${initial.id}`;
  const { data } = useApi<MessageDetail>(path, { poll: (latest) => (latest?.next_attempt_at ? 2000 : 0) });
  const filled = useApi<Rendered>(initial.mailing_id ? `${path}/preview` : null);
  const message = data ?? initial;
  const { to, record, label, status, explanation, detail, tries, next_attempt_at, sent_at, created_at } = message;
  const recordLink = record && (
    <Link
      href={href(collectionPath(record.collection, record.id))}
      dir="auto"
      className="text-accent-text underline underline-offset-2"
    >
      {record.title}
    </Link>
  );
  const items = [
    { label: t("status"), value: <MessageBadge status={status} /> },
    { label: t("reason"), value: explanation },
    { label: t("detail"), value: detail && <bdi>{detail}</bdi> },
    { label: t("email"), value: <bdi>{label}</bdi> },
    { label: t("address"), value: to && <bdi>{to}</bdi> },
    { label: t("record"), value: recordLink },
    { label: t("when"), value: <DateTime value={created_at} /> },
    { label: t("sent_at"), value: sent_at && <DateTime value={sent_at} /> },
    { label: t("next_attempt"), value: next_attempt_at && <DateTime value={next_attempt_at} /> },
    { label: t("tries"), value: tries > 1 && tries },
  ];
  const unshown = filled.error?.message ?? (data && !data.content && !initial.mailing_id && t("not_kept"));
  return (
    <Sheet
      open
      onOpenChange={onClose}
      width="lg"
      title={title}
      footer={<Buttons {...message} />}
      className="flex flex-col gap-4 *:shrink-0"
    >
      <DescriptionList items={items.filter(({ value }) => value)} />
      {unshown ? <Alert>{unshown}</Alert> : <EmailPreview email={filled.data ?? data?.content} />}
      {filled.data && <p className="text-xs text-muted">{t("as_it_is_now")}</p>}
    </Sheet>
  );
}

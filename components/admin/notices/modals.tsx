"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { useOldest } from "@/components/ui/queue";
import type { Notice } from "@/lib/core/notice";
import { modals } from "../notify";
import { NoticeButton, NoticeIcon } from "./notice-parts";

export type ModalDefaults = Pick<Notice, "width" | "dismissible" | "close_label">;

export function Modals({ defaults }: { defaults?: ModalDefaults }): ReactNode {
  const t = useTranslations("ui");
  const notice = useOldest(modals);
  if (!notice) return null;
  const closeLabel = notice.close_label ?? defaults?.close_label ?? t("close");
  const actions = notice.actions?.length ? notice.actions : [{ label: closeLabel }];
  const next = (): void => {
    modals.remove(notice);
    notice.onAnswer?.();
  };
  return (
    <Dialog
      key={notice.id}
      open
      role="alertdialog"
      onOpenChange={next}
      dismissible={notice.dismissible ?? defaults?.dismissible}
      width={notice.width ?? defaults?.width}
      icon={<NoticeIcon notice={notice} className="size-8" />}
      title={notice.title}
      description={notice.body}
      footer={actions.map((action, index) => (
        <NoticeButton
          key={index}
          action={action}
          variant={index === actions.length - 1 ? "primary" : "secondary"}
          onDone={next}
        />
      ))}
    />
  );
}

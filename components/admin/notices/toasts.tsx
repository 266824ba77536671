"use client";

import { X } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type FocusEvent, type ReactNode, useEffect } from "react";
import { toast, Toaster } from "sonner";
import { Button } from "@/components/ui/button";
import { directionOf } from "@/lib/core/localised";
import { type QueuedNotice, toasts } from "../notify";
import { NoticeSummary } from "./notice-parts";

const SHORT_MS = 4000;
const LONG_MS = 10_000;

function Toast({ notice }: { notice: QueuedNotice }): ReactNode {
  const t = useTranslations("ui");
  function dismiss(): void {
    toast.dismiss(notice.id);
    toasts.remove(notice);
    notice.onAnswer?.();
  }
  return (
    <div className="pointer-events-auto flex w-full items-start gap-2.5 rounded-xl border bg-raised p-2.5 font-sans text-sm text-text shadow-float min-[601px]:w-(--width)">
      <NoticeSummary notice={notice} onDone={dismiss} />
      <Button
        variant="ghost"
        size="sm"
        aria-label={t("dismiss")}
        className="w-control-sm px-0 touch:-m-2"
        onClick={dismiss}
      >
        <X aria-hidden className="size-3.5" />
      </Button>
    </div>
  );
}

const shown = new WeakSet<QueuedNotice>();

function showNew(): void {
  for (const notice of toasts.items()) {
    if (shown.has(notice)) continue;
    shown.add(notice);
    const needsTime = notice.tone === "danger" || notice.body || notice.actions?.length;
    const remove = (): void => toasts.remove(notice);
    toast.custom(() => <Toast notice={notice} />, {
      id: notice.id,
      duration: needsTime ? LONG_MS : SHORT_MS,
      onDismiss: remove,
      onAutoClose: remove,
    });
  }
}

/** Sonner hands focus back to where it came from. That suits a click or its hotkey, and would trap the Tab key. */
function letTabPass(event: FocusEvent): void {
  if (event.target.matches(":focus-visible:not([data-sonner-toaster])")) event.stopPropagation();
}

export function Toasts(): ReactNode {
  const t = useTranslations("notifications");
  const direction = directionOf(useLocale());
  useEffect(() => {
    showNew();
    return toasts.subscribe(showNew);
  }, []);
  const position = direction === "rtl" ? "bottom-left" : "bottom-right";
  return (
    <div className="contents" onFocusCapture={letTabPass}>
      <Toaster expand dir={direction} position={position} gap={8} offset={20} containerAriaLabel={t("toasts")} />
    </div>
  );
}

"use client";

import { type ReactNode, useEffect } from "react";
import { NOTICE_COOKIE_PREFIX } from "@/lib/core/notice";
import { keepNotices, notify, type QueuedNotice, restoreNotices } from "../notify";
import { type ModalDefaults, Modals } from "./modals";
import { Toasts } from "./toasts";

interface NoticeHostProps {
  /** What server actions have left in cookies. */
  sent: QueuedNotice[];
  defaults?: ModalDefaults;
}

export function NoticeHost({ sent, defaults }: NoticeHostProps): ReactNode {
  useEffect(() => {
    restoreNotices();
    window.addEventListener("pagehide", keepNotices);
    return () => window.removeEventListener("pagehide", keepNotices);
  }, []);

  useEffect(() => {
    for (const notice of sent) {
      document.cookie = `${NOTICE_COOKIE_PREFIX}${notice.id}=; path=/; max-age=0`;
      notify(notice);
    }
  }, [sent]);

  return (
    <>
      <Toasts />
      <Modals defaults={defaults} />
    </>
  );
}

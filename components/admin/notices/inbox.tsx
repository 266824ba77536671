"use client";

import { Bell } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { IconButton } from "@/components/ui/button";
import { Popover } from "@/components/ui/popover";
import type { InboxCount, Notification } from "@/lib/modules/notifications/schema";
import { api } from "../api";
import { notify } from "../notify";
import { useApi } from "../use-api";
import { useWorkspace } from "../workspace";
import { InboxList } from "./inbox-list";

const POLL_MS = 5000;

/** Shows what jobs have sent since the last look. They have changed data too, so the page is read again. */
function useDelivery(undelivered: number): void {
  const { slug } = useWorkspace().workspace;
  const router = useRouter();
  useEffect(() => {
    if (!undelivered) return;
    void api<Notification[]>(slug, "POST", "/notifications/deliver").then((result) => {
      if (!result.ok || !result.data.length) return;
      for (const notice of result.data) {
        const onAnswer = (): unknown => api(slug, "POST", "/notifications/read", { ids: [notice.id] });
        notify({ ...notice, onAnswer });
      }
      router.refresh();
    });
  }, [undelivered, slug, router]);
}

export function Inbox(): ReactNode {
  const t = useTranslations("notifications");
  const [open, setOpen] = useState(false);
  const { data: { unread = 0, undelivered = 0 } = {} } = useApi<InboxCount>("/notifications/count", { poll: POLL_MS });
  useDelivery(undelivered);

  const bell = (
    <IconButton label={t("open", { count: unread })} className="relative">
      <>
        <Bell aria-hidden />
        {unread > 0 && (
          <span className="absolute start-1/2 bottom-1/2 ms-0.5 mb-0.5 size-2 rounded-full bg-accent ring-2 ring-surface" />
        )}
      </>
    </IconButton>
  );
  return (
    <Popover
      trigger={bell}
      label={t("label")}
      open={open}
      onOpenChange={setOpen}
      align="end"
      className="w-96 rounded-xl p-0"
    >
      <InboxList unread={unread} onClose={() => setOpen(false)} />
    </Popover>
  );
}

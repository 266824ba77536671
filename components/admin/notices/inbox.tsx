"use client";

import { Bell } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { IconButton } from "@/components/ui/button";
import { Popover } from "@/components/ui/popover";
import type { InboxCount, Notification } from "@/lib/modules/notifications/schema";
import { api } from "../api";
import { notify } from "../notify";
import { useApi } from "../use-api";
import { useWorkspace } from "../workspace";
import { InboxList } from "./inbox-list";

const POLL_MS = 5000;

/** Shows what jobs have sent since the last look, and says whether there was anything. */
async function deliver(slug: string): Promise<boolean> {
  const result = await api<Notification[]>(slug, "POST", "/notifications/deliver");
  const notices = result.ok ? result.data : [];
  for (const notice of notices) {
    notify({ ...notice, onAnswer: () => api(slug, "POST", "/notifications/read", { ids: [notice.id] }) });
  }
  return notices.length > 0;
}

export function Inbox(): ReactNode {
  const t = useTranslations("notifications");
  const [open, setOpen] = useState(false);
  const { slug } = useWorkspace().workspace;
  const router = useRouter();
  const { data } = useApi<InboxCount>("/notifications/count", {
    poll: POLL_MS,
    async onSuccess({ undelivered }) {
      // A job that has something to say has changed data too.
      if (undelivered && (await deliver(slug))) router.refresh();
    },
  });
  const unread = data?.unread ?? 0;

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

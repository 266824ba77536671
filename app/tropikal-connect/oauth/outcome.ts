import { redirect } from "next/navigation";
import { notify } from "@/app/_server/notify";
import type { Message } from "@/lib/core/messages";

/** To the workspace's Connect screen, or home when it is not known which workspace was meant. */
export function backToSettings(slug: string | undefined): never {
  redirect(slug ? `/admin/${slug}/settings/connect` : "/");
}

export function sayFailed(body: Message): Promise<void> {
  return notify({ title: { key: "connect.failed" }, body, tone: "danger", modal: true });
}

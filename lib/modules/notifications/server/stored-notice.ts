import type { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { type NoticeDraft, wordNotice, type Words } from "@/lib/core/notice";
import type { Notification } from "@/lib/platform/db";
import type { notificationSchema } from "../schema";

export const NOTICE_VERSION = 1;

export interface JobNotice extends Omit<NoticeDraft, "actions"> {
  /** Each `path` is below `/admin/{workspace}`, so the link outlives a change of the workspace's address. */
  actions?: { label: Words; path?: string; download?: boolean }[];
}

export function present(row: Notification, { locale, workspace }: Actor): z.input<typeof notificationSchema> {
  const notice = row.notice as unknown as JobNotice;
  const actions = notice.actions?.map(({ path, ...action }) => ({
    ...action,
    href: path && `/admin/${workspace.slug}${path}`,
  }));
  return { ...row, ...wordNotice({ ...notice, actions }, locale) };
}

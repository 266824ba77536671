import { z } from "zod";
import { createQueue } from "@/components/ui/queue";
import { newId } from "@/lib/core/ids";
import { type Notice, type NoticeAction, noticeSchema } from "@/lib/core/notice";

export interface ClientNotice extends Notice {
  actions?: (NoticeAction & { onSelect?(): unknown; tone?: "danger" })[];
  /** Called when the person closes it or takes one of its actions, but not when a toast times out. */
  onAnswer?(): unknown;
}

export type QueuedNotice = ClientNotice & { id: string };

/** Two queues, so that a modal can never show as a toast. */
export const toasts = createQueue<QueuedNotice>();
export const modals = createQueue<QueuedNotice>();

const seen = new Set<string>();

/** Shows a toast, or queues a modal. A notice with an id that was already shown is dropped. */
export function notify(notice: ClientNotice & { id?: string }): void {
  const { id = newId("ntc") } = notice;
  if (seen.has(id)) return;
  seen.add(id);
  (notice.modal ? modals : toasts).push({ ...notice, id });
}

export type Success<T> = string | ClientNotice | ((data: T) => string | ClientNotice | undefined);

export function notifySuccess<T>(success: Success<T> | undefined, data: T): void {
  const notice = typeof success === "function" ? success(data) : success;
  if (notice) notify({ tone: "success", ...(typeof notice === "string" ? { title: notice } : notice) });
}

const STORAGE_KEY = "tungsten.notices";
const keptSchema = z.array(noticeSchema.extend({ id: z.string() }));

/** Keeps what is still to be read across a full page load. Callbacks cannot be kept, so their buttons go. */
export function keepNotices(): void {
  const waiting = [...modals.items(), ...toasts.items()].map((notice) => ({
    ...notice,
    actions: notice.actions?.filter(({ onSelect }) => !onSelect),
  }));
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(waiting));
  } catch {
    // Storage is switched off, and the notices end with the page.
  }
}

export function restoreNotices(): void {
  try {
    keptSchema.parse(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]")).forEach(notify);
    sessionStorage.removeItem(STORAGE_KEY);
  } catch {
    // Storage is switched off, or holds something else.
  }
}

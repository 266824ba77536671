import { z } from "zod";
import { ACCESS } from "@/lib/core/permissions";
import { defineOperation } from "@/lib/platform/operation";
import { notificationSchema } from "../schema";
import { present } from "./stored-notice";

// Someone back after a day away wants a badge on the inbox, and not a pile of toasts.
const TOAST_FRESH_MS = 2 * 60_000;

export const deliverNotifications = defineOperation({
  name: "notifications.deliver",
  summary: "Take the notifications to show now, oldest first. Each is given out once, however many tabs ask.",
  permission: ACCESS,
  route: { method: "POST", path: "/notifications/deliver" },
  audited: false,
  input: z.object({}),
  output: z.array(notificationSchema),
  async run({ db, actor }) {
    const rows = await db.notification.updateManyAndReturn({
      where: { user_id: actor.id, delivered_at: null },
      data: { delivered_at: new Date() },
    });
    return rows
      .sort((a, b) => (a.id < b.id ? -1 : 1))
      .map((row) => present(row, actor))
      .filter(({ modal, read_at, created_at }) => !read_at && (modal || Date.now() - +created_at < TOAST_FRESH_MS));
  },
});

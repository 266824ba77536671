import { z } from "zod";
import { ACCESS } from "@/lib/core/permissions";
import { defineOperation } from "@/lib/platform/operation";
import { inboxCountSchema } from "../schema";

export const countNotifications = defineOperation({
  name: "notifications.count",
  summary: "Count the member's notifications that are unread, and those that no browser has shown yet.",
  permission: ACCESS,
  route: { method: "GET", path: "/notifications/count" },
  input: z.object({}),
  output: inboxCountSchema,
  async run({ db, actor }) {
    const { _count } = await db.notification.aggregate({
      where: { user_id: actor.id },
      _count: { id: true, read_at: true, delivered_at: true },
    });
    return { unread: _count.id - _count.read_at, undelivered: _count.id - _count.delivered_at };
  },
});

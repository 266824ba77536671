import { z } from "zod";
import { ACCESS } from "@/lib/core/permissions";
import { defineOperation } from "@/lib/platform/operation";

export const clearNotifications = defineOperation({
  name: "notifications.clear",
  summary: "Delete the notifications that the member has read.",
  permission: ACCESS,
  route: { method: "DELETE", path: "/notifications" },
  audited: false,
  input: z.object({}),
  output: z.object({ count: z.number() }),
  run: ({ db, actor }) => db.notification.deleteMany({ where: { user_id: actor.id, read_at: { not: null } } }),
});

import { z } from "zod";
import { ACCESS } from "@/lib/core/permissions";
import { idSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";

export const readNotifications = defineOperation({
  name: "notifications.read",
  summary: "Mark some of the member's notifications read, or all of them.",
  permission: ACCESS,
  route: { method: "POST", path: "/notifications/read" },
  audited: false,
  input: z.object({ ids: z.array(idSchema).max(1000).optional() }),
  output: z.object({ count: z.number() }),
  run: ({ db, actor }, { ids }) =>
    db.notification.updateMany({
      where: { user_id: actor.id, read_at: null, id: ids && { in: ids } },
      data: { read_at: new Date() },
    }),
});

import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { ACCESS } from "@/lib/core/permissions";
import { defineOperation } from "@/lib/platform/operation";
import { notificationSchema } from "../schema";
import { present } from "./stored-notice";

export const listNotifications = defineOperation({
  name: "notifications.list",
  summary: "List the signed-in member's notifications, newest first.",
  permission: ACCESS,
  route: { method: "GET", path: "/notifications" },
  input: listQuerySchema.pick({ page: true, per_page: true }),
  output: pageSchema(notificationSchema),
  async run({ db, actor }, paging) {
    const where = { user_id: actor.id };
    const rows = await db.notification.findMany({ where, orderBy: { id: "desc" }, ...pageWindow(paging) });
    const notifications = rows.map((row) => present(row, actor));
    return toPage(notifications, await db.notification.count({ where }), paging);
  },
});

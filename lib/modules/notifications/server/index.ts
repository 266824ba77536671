import type { ServerModule } from "@/lib/platform/server-module";
import { clearNotifications } from "./clear-notifications";
import { countNotifications } from "./count-notifications";
import { deliverNotifications } from "./deliver-notifications";
import { listNotifications } from "./list-notifications";
import { readNotifications } from "./read-notifications";

export { notify } from "./notify";
export { clearNotifications, countNotifications, deliverNotifications, listNotifications, readNotifications };

export const notificationsModule: ServerModule = {
  operations: [listNotifications, countNotifications, deliverNotifications, readNotifications, clearNotifications],
};

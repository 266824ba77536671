import { listNotifications, notify } from "@/lib/modules/notifications/server";
import { inWorkspace } from "@/lib/platform/context";

async function withNotice({ owner }) {
  await inWorkspace(owner, (context) => notify(context, { title: "Done" }));
  return {};
}

export const cases = {
  "notifications.list": withNotice,
  "notifications.deliver": withNotice,
  "notifications.read": async (workspace) => {
    await withNotice(workspace);
    return { ids: (await listNotifications.call(workspace.owner, {})).data.map(({ id }) => id) };
  },
};

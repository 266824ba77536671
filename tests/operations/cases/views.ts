import { saveView } from "@/lib/modules/views/server";

const view = { list: "members", name: "Admins", state: { filter: { role: "admin" } } };

export const cases = {
  "lists.get": async ({ owner }) => (await saveView.call(owner, view), { list: view.list }),
  "lists.arrange": async () => ({ list: view.list, layout: "grid" }),
  "views.save": async () => view,
  "views.delete": async ({ owner }) => ({ id: (await saveView.call(owner, view)).id }),
  "grid_defaults.update": async () => ({ gap: 8 }),
};

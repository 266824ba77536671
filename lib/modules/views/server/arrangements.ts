import { ACCESS } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { byListSchema, listSetupSchema, preferenceSchema, viewStateSchema } from "../schema";
import { getGridDefaults } from "./grid-defaults";

export const getListSetup = defineOperation({
  name: "lists.get",
  summary: "Read the caller's saved views and arrangement of one list.",
  permission: ACCESS,
  route: { method: "GET", path: "/lists/{list}" },
  input: byListSchema,
  output: listSetupSchema,
  async run(context, { list }) {
    const where = { list, owner_id: context.actor.id };
    const views = await context.db.savedView.findMany({ where, orderBy: { name: "asc" } });
    const remembered = await context.db.viewPreference.findFirst({ where });
    return {
      views: views.map((view) => ({ ...view, state: viewStateSchema.parse(view.state) })),
      preference: preferenceSchema.parse(remembered?.preference ?? {}),
      grid: await getGridDefaults.within(context, {}),
    };
  },
});

export const rememberArrangement = defineOperation({
  name: "lists.arrange",
  summary: "Remember the caller's layout, columns and page size for one list.",
  permission: ACCESS,
  route: { method: "PUT", path: "/lists/{list}/preference" },
  input: byListSchema.extend(preferenceSchema.shape),
  output: preferenceSchema,
  audited: false,
  async run({ db, actor, workspace }, { list, ...preference }) {
    const key = { workspace_id: workspace.id, owner_id: actor.id, list };
    await db.viewPreference.upsert({
      where: { workspace_id_owner_id_list: key },
      create: { ...key, preference },
      update: { preference },
    });
    return preference;
  },
});

/** For someone who has left: their saved searches may hold private values, and nobody else could delete them. */
export async function forgetViews({ db }: Context, owner_id: string): Promise<void> {
  await db.savedView.deleteMany({ where: { owner_id } });
  await db.viewPreference.deleteMany({ where: { owner_id } });
}

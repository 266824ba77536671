import { found, invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { ACCESS } from "@/lib/core/permissions";
import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { byListSchema, MAX_SAVED_VIEWS, savedViewSchema, viewNameSchema, viewStateSchema } from "../schema";

// A view is its owner's alone and stays out of the audit log, because its search or filters may hold a private value.

export const saveView = defineOperation({
  name: "views.save",
  summary: "Save a list's search, filters, sort and columns by name, replacing the caller's view of that name.",
  permission: ACCESS,
  route: { method: "POST", path: "/lists/{list}/views", status: 201 },
  input: byListSchema.extend({ name: viewNameSchema, state: viewStateSchema }),
  output: savedViewSchema,
  audited: false,
  async run({ db, actor, workspace }, { list, name, state }) {
    const mine = { workspace_id: workspace.id, list, owner_id: actor.id };
    if ((await db.savedView.count({ where: { ...mine, name: { not: name } } })) >= MAX_SAVED_VIEWS) {
      throw invalidField("name", msg("views.errors.too_many_views", { max: MAX_SAVED_VIEWS }));
    }
    const { id } = await db.savedView.upsert({
      where: { workspace_id_list_owner_id_name: { ...mine, name } },
      create: { id: newId("viw"), ...mine, name, state },
      update: { state },
    });
    return { id, name, state };
  },
});

export const deleteView = defineOperation({
  name: "views.delete",
  summary: "Delete one of the caller's saved views.",
  permission: ACCESS,
  route: { method: "DELETE", path: "/views/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  audited: false,
  async run({ db, actor }, { id }) {
    found(await db.savedView.findFirst({ where: { id, owner_id: actor.id } }));
    return db.savedView.delete({ where: { id } });
  },
});

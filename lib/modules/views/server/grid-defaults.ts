import { z } from "zod";
import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { ACCESS } from "@/lib/core/permissions";
import { defineOperation } from "@/lib/platform/operation";
import { viewPermissions } from "../manifest";
import { APP_GRID, gridSettingsSchema } from "../schema";

export const getGridDefaults = defineOperation({
  name: "grid_defaults.get",
  summary: "Read how the workspace lays out card grids.",
  permission: ACCESS,
  route: { method: "GET", path: "/grid-defaults" },
  input: z.object({}),
  output: gridSettingsSchema,
  run: async ({ db }) => gridSettingsSchema.parse((await db.gridDefaults.findFirst())?.settings ?? {}),
});

export const setGridDefaults = defineOperation({
  name: "grid_defaults.update",
  summary: "Set how the workspace lays out card grids. What is left out follows the app's defaults.",
  permission: viewPermissions.configure,
  route: { method: "PUT", path: "/grid-defaults" },
  input: gridSettingsSchema,
  output: gridSettingsSchema,
  async run(context, given) {
    const { per_page, page_sizes = APP_GRID.page_sizes } = given;
    if (per_page && !page_sizes.includes(per_page)) {
      throw invalidField("per_page", msg("core.validation.one_of", { options: page_sizes.join(", ") }));
    }
    context.audit({ before: await getGridDefaults.within(context, {}), after: given });
    const settings = { version: 1, ...given };
    const where = { workspace_id: context.workspace.id };
    await context.db.gridDefaults.upsert({ where, create: { ...where, settings }, update: { settings } });
    return given;
  },
});

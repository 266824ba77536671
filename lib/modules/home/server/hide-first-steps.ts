import { z } from "zod";
import { teamManifest } from "@/lib/modules/team/manifest";
import { defineOperation } from "@/lib/platform/operation";

const hiddenSchema = z.object({ hidden: z.boolean() });

export const hideFirstSteps = defineOperation({
  name: "home.hide_first_steps",
  summary: "Hide the first-steps list for the whole workspace, or show it again.",
  permission: teamManifest.permissions.manageWorkspace,
  route: { method: "PUT", path: "/home/first-steps" },
  input: hiddenSchema,
  output: hiddenSchema,
  audited: false,
  async run({ db, workspace }, { hidden }) {
    await db.workspace.update({ where: { id: workspace.id }, data: { first_steps_hidden: hidden } });
    return { hidden };
  },
});

import { defineOperation } from "@/lib/platform/operation";
import { architectPermissions } from "../manifest";
import { generateInputSchema, removeInputSchema, reportSchema } from "../schema";
import { runGenerator } from "./run-generator";

export const generateResource = defineOperation({
  name: "blueprints.generate",
  summary: "Write a module from a blueprint, or with dry_run show the changes. See `written` in the reply.",
  permission: architectPermissions.generate,
  route: { method: "POST", path: "/blueprints" },
  input: generateInputSchema,
  output: reportSchema,
  audited: false,
  prepare: (actor, generate) => runGenerator(actor, { generate }),
  async run({ audit }, { mode }, report) {
    const { table, written, migration } = report;
    if (written) audit({ action: "blueprints.generate", label: table, after: { mode, migration } });
    return report;
  },
});

export const removeResource = defineOperation({
  name: "blueprints.remove",
  summary: "Delete a generated module, or with dry_run list what would go. Its table stays unless drop_table is set.",
  permission: architectPermissions.generate,
  route: { method: "POST", path: "/blueprints/{table}/remove" },
  input: removeInputSchema,
  output: reportSchema,
  audited: false,
  prepare: (actor, remove) => runGenerator(actor, { remove }),
  async run({ audit }, { table, drop_table }, report) {
    if (report.written) audit({ action: "blueprints.remove", label: table, after: { drop_table } });
    return report;
  },
});

import { z } from "zod";
import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../manifest";
import { type DisplayChanges, displayChangesSchema } from "../schema";
import { packSetup, workspaceDisplay } from "./calendar-rows";

export function checkHours({ start_hour = 0, end_hour = 24 }: DisplayChanges, prefix = ""): void {
  if (end_hour <= start_hour) throw invalidField(`${prefix}end_hour`, msg("calendar.errors.hours"));
}

export const getCalendarDefaults = defineOperation({
  name: "calendar_settings.get",
  summary: "Read the display settings that the workspace has changed for all its calendars.",
  permission: calendarPermissions.read,
  route: { method: "GET", path: "/calendar-settings" },
  input: z.object({}),
  output: displayChangesSchema,
  run: workspaceDisplay,
});

export const updateCalendarDefaults = defineOperation({
  name: "calendar_settings.update",
  summary: "Replace the workspace's display settings. What is left out goes back to its default.",
  permission: calendarPermissions.publish,
  route: { method: "PUT", path: "/calendar-settings" },
  input: displayChangesSchema,
  output: displayChangesSchema,
  async run(context, display) {
    checkHours(display);
    context.audit({ before: await workspaceDisplay(context), after: display });
    const setup = packSetup({ display });
    const where = { workspace_id: context.workspace.id };
    await context.db.calendarDefaults.upsert({ where, create: { setup }, update: { setup } });
    return display;
  },
});

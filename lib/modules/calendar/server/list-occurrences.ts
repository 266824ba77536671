import { z } from "zod";
import { idSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../manifest";
import { occurrenceSchema, viewDataSchema, windowSchema } from "../schema";
import { findCalendar } from "./calendar-rows";
import { say } from "./providers/all-providers";
import { readOccurrences } from "./read-occurrences";
import { windowOf } from "./recurrence/expand";

const input = windowSchema.extend({ id: idSchema });
const MAX_NOTICES = 5;

export const listOccurrences = defineOperation({
  name: "calendars.occurrences",
  summary: "List every occurrence that overlaps a window, by start and unpaged. Cancelled ones are left out.",
  permission: calendarPermissions.read,
  route: { method: "GET", path: "/calendars/{id}/occurrences" },
  input,
  output: z.array(occurrenceSchema),
  run: async (context, { id, ...edges }) =>
    readOccurrences(context, {
      calendar: await findCalendar(context, id),
      window: windowOf(edges, context.workspace.time_zone),
      audience: "members",
      onRefusal(error) {
        throw error;
      },
    }),
});

export const viewCalendar = defineOperation({
  name: "calendars.view",
  summary: "The same for a screen: an event or provider that would be refused is left out and named in `notices`.",
  permission: calendarPermissions.read,
  route: { method: "GET", path: "/calendars/{id}/view" },
  input,
  output: viewDataSchema,
  async run(context, { id, ...edges }) {
    const notices = new Set<string>();
    const occurrences = await readOccurrences(context, {
      calendar: await findCalendar(context, id),
      window: windowOf(edges, context.workspace.time_zone),
      audience: "members",
      onRefusal: (error) => void notices.add(say(context, error.reason)),
    });
    return { occurrences, notices: [...notices].slice(0, MAX_NOTICES) };
  },
});

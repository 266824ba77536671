import { readFile } from "node:fs/promises";
import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import { uploadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../manifest";
import { importReportSchema, MAX_FILE_MEGABYTES } from "../schema";
import { lockCalendar } from "./calendar-rows";
import { readIcs } from "./ics/read-ics";
import { storeEvents, wordProblems } from "./ics/store-file";

export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;

export const importCalendar = defineOperation({
  name: "calendars.import",
  summary: "Import an ICS file. Events are matched by UID, and unreadable ones are reported while the rest come in.",
  permission: calendarPermissions.write,
  route: { method: "POST", path: "/calendars/{id}/import", uploads: { file: { maxBytes: MAX_FILE_BYTES } } },
  input: z.object({ id: idSchema, file: uploadSchema }),
  output: importReportSchema,
  async prepare({ workspace, locale }, { file }) {
    if (file.size > MAX_FILE_BYTES)
      throw new AppError("too_large", msg("calendar.errors.file_size", { megabytes: MAX_FILE_MEGABYTES }));
    return readIcs(await readFile(file.path), workspace.time_zone, locale);
  },
  async run(context, { id }, file) {
    const calendar = await lockCalendar(context, id);
    const errors = wordProblems(file.errors, context.actor.locale);
    if (errors[0] && !file.events.length)
      throw new AppError("invalid", msg("calendar.errors.nothing_read", errors[0]), { details: { errors } });
    const counts = await storeEvents(context, { calendar_id: id, subscription_id: null }, file.events);
    context.audit({ target_id: id, label: calendar.name, after: { ...counts, rejected: file.errors.length } });
    return {
      ...counts,
      rejected: file.errors.length,
      errors,
      warnings: wordProblems(file.warnings, context.actor.locale),
    };
  },
});

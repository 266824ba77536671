import { z } from "zod";
import { found, invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { byIdSchema, idSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { hashToken, randomToken } from "@/lib/platform/secrets";
import { calendarPermissions } from "../../manifest";
import { feedInputSchema, feedSchema } from "../../schema";
import { calendarsUrl, findCalendar } from "../calendar-rows";

const permission = calendarPermissions.publish;
const MAX_FEEDS = 100;

export const createFeed = defineOperation({
  name: "calendar_feeds.create",
  summary: "Make a secret link to a calendar's ICS feed. The link is shown once.",
  permission,
  route: { method: "POST", path: "/calendars/{calendar_id}/feeds", status: 201 },
  input: feedInputSchema.extend({ calendar_id: idSchema }),
  output: feedSchema.extend({ url: z.string() }),
  async run(context, { calendar_id, name }) {
    const calendar = await findCalendar(context, calendar_id);
    if ((await context.db.calendarFeed.count({ where: { calendar_id } })) >= MAX_FEEDS)
      throw invalidField("name", msg("calendar.errors.too_many_feeds", { max: MAX_FEEDS }));
    const token = randomToken();
    const feed = await context.db.calendarFeed.create({
      data: { id: newId("cfd"), calendar_id, name, token_hash: hashToken(token) },
    });
    context.audit({ target_id: feed.id, label: name, after: { calendar: calendar.name } });
    // In the query, which logs leave out.
    return { ...feed, url: `${await calendarsUrl(context)}/${calendar_id}/feed.ics?token=${token}` };
  },
});

export const listFeeds = defineOperation({
  name: "calendar_feeds.list",
  summary: "List a calendar's secret feed links, without the links themselves.",
  permission,
  route: { method: "GET", path: "/calendars/{calendar_id}/feeds" },
  input: z.object({ calendar_id: idSchema }),
  output: z.array(feedSchema),
  async run(context, where) {
    await findCalendar(context, where.calendar_id);
    return context.db.calendarFeed.findMany({ where, orderBy: { id: "asc" } });
  },
});

export const revokeFeed = defineOperation({
  name: "calendar_feeds.revoke",
  summary: "Revoke a secret feed link.",
  permission,
  route: { method: "DELETE", path: "/calendar-feeds/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run({ db, audit }, { id }) {
    audit({ target_id: id, label: found(await db.calendarFeed.findUnique({ where: { id } })).name });
    return db.calendarFeed.delete({ where: { id } });
  },
});

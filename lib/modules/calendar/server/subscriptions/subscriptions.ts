import { z } from "zod";
import { found, invalidField, isAppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { type Message, msg, translate } from "@/lib/core/messages";
import { byIdSchema, idSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import type { CalendarSubscription } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { checkOutboundUrl } from "@/lib/platform/outbound";
import { encrypt } from "@/lib/platform/secrets";
import { calendarPermissions } from "../../manifest";
import { type Subscription, subscriptionInputSchema, subscriptionSchema } from "../../schema";
import { findCalendar, lockCalendar } from "../calendar-rows";
import { eraseEvents } from "../events/event-rows";
import type { FileProblem } from "../ics/read-ics";
import { wordProblems } from "../ics/store-file";
import { orderRefresh } from "./refresh";

const { read, write } = calendarPermissions;
const MAX_SUBSCRIPTIONS = 20;

function addressOf(text: string): Pick<CalendarSubscription, "url" | "host" | "etag"> {
  try {
    const url = checkOutboundUrl(text.replace(/^webcals?:/i, "https:"));
    return { url: encrypt(url.href), host: url.host, etag: null };
  } catch (error) {
    throw isAppError(error) ? invalidField("url", error.reason) : error;
  }
}

async function findSubscription({ db }: Context, id: string): Promise<CalendarSubscription> {
  return found(await db.calendarSubscription.findUnique({ where: { id } }));
}

async function present(context: Context, id: string): Promise<z.input<typeof subscriptionSchema>> {
  const row = await findSubscription(context, id);
  const { locale } = context.actor;
  return {
    ...row,
    name: row.name || row.host,
    status: row.status as Subscription["status"],
    error: row.error ? translate(row.error as unknown as Message, locale) : null,
    errors: wordProblems(row.errors as unknown as FileProblem[], locale),
    event_count: await context.db.calendarEvent.count({ where: { subscription_id: id } }),
  };
}

export const createSubscription = defineOperation({
  name: "calendar_subscriptions.create",
  summary: "Subscribe a calendar to an ICS address. It is read at once, and then on a schedule.",
  permission: write,
  route: { method: "POST", path: "/calendars/{calendar_id}/subscriptions", status: 202 },
  input: subscriptionInputSchema.extend({ calendar_id: idSchema }),
  output: subscriptionSchema,
  async run(context, { url, name = "", ...input }) {
    const { calendarSubscription } = context.db;
    await findCalendar(context, input.calendar_id);
    if ((await calendarSubscription.count({ where: { calendar_id: input.calendar_id } })) >= MAX_SUBSCRIPTIONS)
      throw invalidField("url", msg("calendar.errors.too_many_subscriptions", { max: MAX_SUBSCRIPTIONS }));
    const data = { ...input, ...addressOf(url), name, id: newId("csb"), next_refresh_at: new Date() };
    await orderRefresh(context, await calendarSubscription.create({ data }));
    context.audit({ target_id: data.id, label: data.host });
    return present(context, data.id);
  },
});

export const updateSubscription = defineOperation({
  name: "calendar_subscriptions.update",
  summary: "Change a subscription, and refresh it.",
  permission: write,
  route: { method: "PATCH", path: "/calendar-subscriptions/{id}" },
  input: subscriptionInputSchema.partial().extend({ id: idSchema }),
  output: subscriptionSchema,
  async run(context, { id, url, ...changes }) {
    await findSubscription(context, id);
    const data = { ...changes, ...(url && addressOf(url)) };
    const after = await context.db.calendarSubscription.update({ where: { id }, data });
    await orderRefresh(context, after);
    context.audit({ target_id: id, label: after.host });
    return present(context, id);
  },
});

export const refreshSubscription = defineOperation({
  name: "calendar_subscriptions.refresh",
  summary: "Refresh a subscription now.",
  permission: write,
  route: { method: "POST", path: "/calendar-subscriptions/{id}/refresh", status: 202 },
  input: byIdSchema,
  output: subscriptionSchema,
  async run(context, { id }) {
    const subscription = await findSubscription(context, id);
    if (subscription.status !== "pending") await orderRefresh(context, subscription);
    context.audit({ target_id: id, label: subscription.host });
    return present(context, id);
  },
});

export const deleteSubscription = defineOperation({
  name: "calendar_subscriptions.delete",
  summary: "End a subscription and remove its events.",
  permission: write,
  route: { method: "DELETE", path: "/calendar-subscriptions/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const { calendar_id, host } = await findSubscription(context, id);
    await lockCalendar(context, calendar_id);
    context.audit({
      target_id: id,
      label: host,
      before: { events: await eraseEvents(context, { subscription_id: id }) },
    });
    return context.db.calendarSubscription.delete({ where: { id } });
  },
});

export const getSubscription = defineOperation({
  name: "calendar_subscriptions.get",
  summary: "Read a subscription, with the outcome of its latest refresh.",
  permission: read,
  route: { method: "GET", path: "/calendar-subscriptions/{id}" },
  input: byIdSchema,
  output: subscriptionSchema,
  run: (context, { id }) => present(context, id),
});

export const listSubscriptions = defineOperation({
  name: "calendar_subscriptions.list",
  summary: "List a calendar's subscriptions.",
  permission: read,
  route: { method: "GET", path: "/calendars/{calendar_id}/subscriptions" },
  input: z.object({ calendar_id: idSchema }),
  output: z.array(subscriptionSchema),
  async run(context, where) {
    await findCalendar(context, where.calendar_id);
    const subscriptions = [];
    for (const { id } of await context.db.calendarSubscription.findMany({ where, orderBy: { id: "asc" } }))
      subscriptions.push(await present(context, id));
    return subscriptions;
  },
});

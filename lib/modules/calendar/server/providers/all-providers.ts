import { z } from "zod";
import { msg, translate } from "@/lib/core/messages";
import type { Words } from "@/lib/core/notice";
import { can } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../../manifest";
import { providerSchema } from "../../schema";
import { campaignsProvider } from "./campaigns";
import { cardExpiriesProvider } from "./card-expiries";
import { collectionProvider } from "./collection";
import { customCalendarProviders } from "./custom";
import type { CalendarProvider } from "./provider";

/** The provider of a calendar's own events, which every calendar has. */
export const STORED_EVENTS = "events";

export function calendarProviders(): CalendarProvider[] {
  return [collectionProvider, campaignsProvider, cardExpiriesProvider, ...customCalendarProviders];
}

export function providerNamed(key: string): CalendarProvider | undefined {
  return calendarProviders().find((provider) => provider.key === key);
}

export function say({ actor }: Context, words: Words): string {
  return typeof words === "string" ? words : translate(words, actor.locale);
}

export const listProviders = defineOperation({
  name: "calendars.providers",
  summary: "List the providers that a calendar can show, with the settings that each takes.",
  permission: calendarPermissions.read,
  route: { method: "GET", path: "/calendar-providers" },
  input: z.object({}),
  output: z.array(providerSchema),
  async run(context) {
    const providers = [];
    for (const { key, label, discloses, permission, settings } of calendarProviders()) {
      if (!can(context.actor, permission)) continue;
      providers.push({
        key,
        label: say(context, label),
        discloses: say(context, discloses ?? msg("calendar.providers.discloses")),
        settings: (await settings?.(context)) ?? [],
      });
    }
    return providers;
  },
});

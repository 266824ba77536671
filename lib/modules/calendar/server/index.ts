import type { ServerModule } from "@/lib/platform/server-module";
import { createCalendar, deleteCalendar, getCalendar, listCalendars, updateCalendar } from "./calendars";
import { getCalendarDefaults, updateCalendarDefaults } from "./defaults";
import { calendarSearch } from "./discovery";
import { deleteEvent, updateEvent } from "./events/change-event";
import { createEvent } from "./events/create-event";
import { eventOptions, getEvent, listEventFields, listEvents } from "./events/get-events";
import { previewChange, previewRule } from "./events/preview-dates";
import { exportCalendar } from "./export-calendar";
import { importCalendar } from "./import-calendar";
import { listOccurrences, viewCalendar } from "./list-occurrences";
import { listProviders } from "./providers/all-providers";
import { calendarShortcode } from "./publish/embed";
import { createFeed, listFeeds, revokeFeed } from "./publish/feeds";
import { loadSampleCalendar } from "./sample";
import { refreshJob, refreshSubscriptions } from "./subscriptions/refresh";
import {
  createSubscription,
  deleteSubscription,
  getSubscription,
  listSubscriptions,
  refreshSubscription,
  updateSubscription,
} from "./subscriptions/subscriptions";

export { calendarProviders, STORED_EVENTS } from "./providers/all-providers";
export type { CalendarProvider } from "./providers/provider";
export { agendaHtml, calendarEmbed } from "./publish/embed";
export { HOST_SCRIPT } from "./publish/host-script";
export { readPublicCalendar, serveCalendar } from "./publish/serve";
export { createCalendar, deleteCalendar, getCalendar, listCalendars, updateCalendar };
export { createEvent, deleteEvent, getEvent, listEventFields, listEvents, updateEvent };
export { exportCalendar, importCalendar, listOccurrences, listProviders, viewCalendar };
export { createSubscription, deleteSubscription, getSubscription, refreshSubscription, updateSubscription };
export { createFeed, getCalendarDefaults, revokeFeed, updateCalendarDefaults };

export const calendarModule: ServerModule = {
  operations: [
    createCalendar,
    listCalendars,
    getCalendar,
    updateCalendar,
    deleteCalendar,
    listOccurrences,
    viewCalendar,
    importCalendar,
    exportCalendar,
    listProviders,
    createEvent,
    listEvents,
    eventOptions,
    listEventFields,
    previewRule,
    previewChange,
    getEvent,
    updateEvent,
    deleteEvent,
    createSubscription,
    listSubscriptions,
    getSubscription,
    updateSubscription,
    refreshSubscription,
    deleteSubscription,
    createFeed,
    listFeeds,
    revokeFeed,
    getCalendarDefaults,
    updateCalendarDefaults,
  ],
  jobs: [refreshJob],
  schedules: [refreshSubscriptions],
  search: calendarSearch,
  shortcodes: [calendarShortcode],
  loadSample: loadSampleCalendar,
};

"use server";

import { action } from "@/app/_server/action";
import * as calendar from "@/lib/modules/calendar/server";

export const createCalendar = action(calendar.createCalendar);
export const updateCalendar = action(calendar.updateCalendar);
export const updateCalendarDefaults = action(calendar.updateCalendarDefaults);
export const createSubscription = action(calendar.createSubscription);
export const updateSubscription = action(calendar.updateSubscription);
export const refreshSubscription = action(calendar.refreshSubscription);
export const deleteSubscription = action(calendar.deleteSubscription);
export const createFeed = action(calendar.createFeed);
export const revokeFeed = action(calendar.revokeFeed);

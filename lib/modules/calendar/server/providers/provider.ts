import type { Words } from "@/lib/core/notice";
import type { Permission } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import type { EventInput, ProviderInfo } from "../../schema";

/** `public` is anyone who is not signed in: a visitor, or whoever holds a feed link. */
export type Audience = "members" | "public";

export interface ProviderRequest {
  /** The visible window. `to` is not included. */
  from: Date;
  to: Date;
  /** The same as days in the workspace's time zone, both included. */
  first_day: string;
  last_day: string;
  /** For the public, the context is the system's: give nothing that a stranger should not see. */
  audience: Audience;
  /** What was chosen for this calendar, by the keys of the provider's `settings`. */
  settings: Record<string, string>;
}

/** As the REST input for an event. It may repeat, and is expanded and cut to the window afterwards. */
export interface ProvidedEvent extends Omit<EventInput, "custom" | "image_id"> {
  /** The same each time. */
  id: string;
  /** Below `/admin/{workspace}`. Members are linked to it when there is no `url`. */
  path?: string;
}

/** A source of events: a function of the visible window. */
export interface CalendarProvider {
  /** Stored in calendars, so it never changes. */
  key: string;
  label: Words;
  /** Tells an admin what publishing it would show. */
  discloses?: Words;
  /** Members without it do not see its events. */
  permission: Permission;
  settings?(context: Context): Promise<ProviderInfo["settings"]>;
  events(context: Context, request: ProviderRequest): Promise<ProvidedEvent[]>;
}

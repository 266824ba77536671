import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const calendarPermissions = {
  read: { key: "calendars.read", label: "calendar.permissions.read", from: "viewer" },
  write: { key: "calendars.write", label: "calendar.permissions.write", from: "editor" },
  // Whatever lets events out of the workspace: a public calendar, a feed link, a provider shown in either.
  publish: { key: "calendars.publish", label: "calendar.permissions.publish", from: "admin" },
} satisfies Record<string, Permission>;

const { read, write, publish } = calendarPermissions;

export const calendarManifest = {
  label: "calendar.label",
  permissions: calendarPermissions,
  navigation: [
    { label: "calendar.label", path: "/calendars", icon: "calendar-days", permission: read, group: "publishing" },
    {
      label: "calendar.defaults.title",
      path: "/settings/calendars",
      icon: "calendar-days",
      permission: publish,
      group: "settings",
    },
  ],
  commands: [{ label: "calendar.new", path: "/calendars?new=1", icon: "calendar-plus", permission: write }],
} satisfies Manifest;

import type { Manifest } from "@/lib/core/manifest";

export const calendarManifest = {
  label: "calendar.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

import type { Manifest } from "@/lib/core/manifest";

export const notificationsManifest = {
  label: "notifications.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

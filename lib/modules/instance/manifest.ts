import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const instancePermissions = {
  usage: { key: "usage.read", label: "instance.permissions.usage", from: "admin" },
  // It holds every private value, whatever the roles that a field names.
  export: { key: "workspace.export", label: "instance.permissions.export", from: "owner", despiteSuspension: true },
} satisfies Record<string, Permission>;

export const instanceManifest = {
  label: "instance.label",
  permissions: instancePermissions,
  navigation: [
    {
      label: "instance.label",
      path: "/settings/usage",
      icon: "gauge",
      permission: instancePermissions.usage,
      group: "settings",
    },
  ],
  commands: [],
} satisfies Manifest;

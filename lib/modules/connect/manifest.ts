import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const connectPermissions = {
  manage: { key: "connect.manage", label: "connect.permissions.manage", from: "admin" },
} satisfies Record<string, Permission>;

export const connectManifest = {
  label: "connect.label",
  permissions: connectPermissions,
  navigation: [
    {
      label: "connect.label",
      path: "/settings/connect",
      icon: "plug",
      permission: connectPermissions.manage,
      group: "settings",
    },
  ],
  commands: [],
} satisfies Manifest;

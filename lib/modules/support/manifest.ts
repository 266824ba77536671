import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const supportPermissions = {
  manage: { key: "support_widget.manage", label: "support.permissions.manage", from: "admin" },
} satisfies Record<string, Permission>;

export const supportManifest = {
  label: "support.label",
  permissions: supportPermissions,
  navigation: [
    {
      label: "support.label",
      path: "/settings/support-widget",
      icon: "life-buoy",
      permission: supportPermissions.manage,
      group: "settings",
    },
  ],
  commands: [],
} satisfies Manifest;

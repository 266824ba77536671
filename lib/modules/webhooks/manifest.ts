import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const webhookPermissions = {
  // One permission for all of it: payloads hold codes and records, and an endpoint sends them anywhere.
  manage: { key: "webhooks.manage", label: "webhooks.permissions.manage", from: "admin" },
} satisfies Record<string, Permission>;

export const webhooksManifest = {
  label: "webhooks.label",
  permissions: webhookPermissions,
  navigation: [
    {
      label: "webhooks.label",
      path: "/settings/webhooks",
      icon: "webhook",
      permission: webhookPermissions.manage,
      group: "settings",
    },
  ],
  commands: [
    {
      label: "webhooks.command",
      path: "/settings/webhooks?new=1",
      icon: "webhook",
      permission: webhookPermissions.manage,
    },
  ],
} satisfies Manifest;

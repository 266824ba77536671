import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";
import { publishPermission } from "@/lib/modules/blocks/manifest";

export const sitePermissions = {
  read: { key: "pages.read", label: "site.permissions.read", from: "viewer" },
  write: { key: "pages.write", label: "site.permissions.write", from: "editor" },
  publish: publishPermission,
  manage: { key: "site.manage", label: "site.permissions.manage", from: "admin" },
} satisfies Record<string, Permission>;

export const siteManifest = {
  label: "site.label",
  permissions: sitePermissions,
  navigation: [
    {
      label: "site.pages.title",
      path: "/pages",
      icon: "panels-top-left",
      group: "publishing",
      permission: sitePermissions.read,
    },
    {
      label: "site.label",
      path: "/settings/site",
      icon: "globe",
      group: "settings",
      permission: sitePermissions.manage,
    },
  ],
  commands: [{ label: "site.pages.new", path: "/pages?new=1", icon: "plus", permission: sitePermissions.write }],
} satisfies Manifest;

import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const shortcodePermissions = {
  read: { key: "shortcodes.read", label: "shortcodes.permissions.read", from: "viewer" },
  write: { key: "shortcodes.write", label: "shortcodes.permissions.write", from: "editor" },
} satisfies Record<string, Permission>;

export const shortcodesManifest = {
  label: "shortcodes.label",
  permissions: shortcodePermissions,
  navigation: [
    {
      label: "shortcodes.label",
      path: "/shortcodes",
      icon: "brackets",
      permission: shortcodePermissions.read,
      group: "publishing",
    },
  ],
  commands: [
    { label: "shortcodes.new", path: "/shortcodes/new", icon: "brackets", permission: shortcodePermissions.write },
  ],
} satisfies Manifest;

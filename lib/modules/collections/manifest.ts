import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

const permissions = {
  read: { key: "records.read", label: "collections.permissions.read", from: "viewer" },
  write: { key: "records.write", label: "collections.permissions.write", from: "editor" },
  delete: { key: "records.delete", label: "collections.permissions.delete", from: "editor" },
  erase: { key: "records.erase", label: "collections.permissions.erase", from: "admin" },
  design: { key: "collections.design", label: "collections.permissions.design", from: "admin" },
  privacy: { key: "privacy.manage", label: "privacy.permissions.manage", from: "admin" },
  reveal: { key: "privacy.reveal", label: "privacy.permissions.reveal", from: "admin" },
  exportPrivate: { key: "privacy.export", label: "privacy.permissions.export", from: "admin" },
} satisfies Record<string, Permission>;

export const collectionsManifest = {
  label: "collections.label",
  permissions,
  navigation: [
    {
      label: "collections.label",
      path: "/collections",
      icon: "database",
      permission: permissions.read,
      group: "records",
    },
    {
      label: "collections.custom.label",
      path: "/settings/custom-fields",
      icon: "list-plus",
      permission: permissions.design,
      group: "settings",
    },
    {
      label: "privacy.label",
      path: "/settings/privacy",
      icon: "eye-off",
      permission: permissions.privacy,
      group: "settings",
    },
  ],
  commands: [{ label: "collections.new", path: "/collections/new", icon: "plus", permission: permissions.design }],
} satisfies Manifest;

export { permissions as collectionPermissions };

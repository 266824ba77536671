import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const permissions = {
  read: { key: "files.read", label: "files.permissions.read", from: "viewer" },
  write: { key: "files.write", label: "files.permissions.write", from: "editor" },
  delete: { key: "files.delete", label: "files.permissions.delete", from: "editor" },
} satisfies Record<string, Permission>;

export const filesManifest = {
  label: "files.label",
  permissions,
  navigation: [{ label: "files.label", path: "/media", icon: "image", group: "records", permission: permissions.read }],
  commands: [{ label: "files.library.upload_command", path: "/media", icon: "image", permission: permissions.write }],
} satisfies Manifest;

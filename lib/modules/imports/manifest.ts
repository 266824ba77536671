import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const importPermissions = {
  run: { key: "imports.run", label: "imports.permissions.run", from: "editor" },
  undo: { key: "imports.undo", label: "imports.permissions.undo", from: "editor" },
} satisfies Record<string, Permission>;

export const importsManifest = {
  label: "imports.label",
  permissions: importPermissions,
  navigation: [
    { label: "imports.label", path: "/imports", icon: "upload", group: "records", permission: importPermissions.run },
  ],
  commands: [{ label: "imports.new", path: "/imports/new", icon: "upload", permission: importPermissions.run }],
} satisfies Manifest;

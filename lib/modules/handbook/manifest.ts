import type { Manifest } from "@/lib/core/manifest";
import { ACCESS, type Permission } from "@/lib/core/permissions";

// Reading needs no permission: every member may need help.
export const handbookPermissions = {
  write: { key: "handbook.write", label: "handbook.permissions.write", from: "editor" },
} satisfies Record<string, Permission>;

export const handbookManifest = {
  label: "handbook.label",
  permissions: handbookPermissions,
  navigation: [{ label: "handbook.label", path: "/handbook", icon: "book-open", permission: ACCESS, group: "top" }],
  commands: [
    {
      label: "handbook.articles.command",
      path: "/handbook/articles/new",
      icon: "notebook-pen",
      permission: handbookPermissions.write,
    },
  ],
} satisfies Manifest;

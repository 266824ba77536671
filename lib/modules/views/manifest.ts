import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const viewPermissions = {
  configure: { key: "lists.configure", label: "views.permissions.configure", from: "admin" },
} satisfies Record<string, Permission>;

export const viewsManifest = {
  label: "views.label",
  permissions: viewPermissions,
  navigation: [
    {
      label: "views.grid.title",
      path: "/settings/grids",
      icon: "layout-grid",
      permission: viewPermissions.configure,
      group: "settings",
    },
  ],
  commands: [],
} satisfies Manifest;

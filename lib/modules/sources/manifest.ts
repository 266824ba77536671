import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const sourcePermissions = {
  manage: { key: "sources.manage", label: "sources.permissions.manage", from: "admin" },
  sync: { key: "sources.sync", label: "sources.permissions.sync", from: "editor" },
} satisfies Record<string, Permission>;

const permission = sourcePermissions.manage;

export const sourcesManifest = {
  label: "sources.label",
  permissions: sourcePermissions,
  navigation: [{ label: "sources.label", path: "/sources", icon: "cloud-download", group: "records", permission }],
  commands: [{ label: "sources.new", path: "/sources/new", icon: "cloud-download", permission }],
} satisfies Manifest;

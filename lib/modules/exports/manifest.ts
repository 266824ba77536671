import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const exportPermissions = {
  records: { key: "records.export", label: "exports.permissions.records", from: "viewer" },
} satisfies Record<string, Permission>;

export const exportsManifest = {
  label: "exports.label",
  permissions: exportPermissions,
  navigation: [],
  commands: [],
} satisfies Manifest;

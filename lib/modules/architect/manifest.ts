import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const architectPermissions = {
  generate: { key: "architect.generate", label: "architect.permissions.generate", from: "owner" },
} satisfies Record<string, Permission>;

/** No navigation: whether it is on is known only to the server, so the collections screen links to it. */
export const architectManifest = {
  label: "architect.label",
  permissions: architectPermissions,
  navigation: [],
  commands: [],
} satisfies Manifest;

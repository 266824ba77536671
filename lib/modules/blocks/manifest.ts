import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

/** Whatever changes what visitors see of a page, a record's included. The site's manifest lists it. */
export const publishPermission: Permission = {
  key: "pages.publish",
  label: "site.permissions.publish",
  from: "editor",
};

export const blocksManifest = {
  label: "blocks.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

import type { Manifest } from "@/lib/core/manifest";

export const mailingsManifest = {
  label: "mailings.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

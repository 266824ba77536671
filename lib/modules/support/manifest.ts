import type { Manifest } from "@/lib/core/manifest";

export const supportManifest = {
  label: "support.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

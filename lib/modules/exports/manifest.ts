import type { Manifest } from "@/lib/core/manifest";

export const exportsManifest = {
  label: "exports.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

import type { Manifest } from "@/lib/core/manifest";

export const importsManifest = {
  label: "imports.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

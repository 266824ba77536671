import type { Manifest } from "@/lib/core/manifest";

export const sourcesManifest = {
  label: "sources.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

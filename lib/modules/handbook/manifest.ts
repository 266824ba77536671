import type { Manifest } from "@/lib/core/manifest";

export const handbookManifest = {
  label: "handbook.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

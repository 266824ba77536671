import type { Manifest } from "@/lib/core/manifest";

export const blocksManifest = {
  label: "blocks.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

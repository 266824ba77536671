import type { Manifest } from "@/lib/core/manifest";

export const collectionsManifest = {
  label: "collections.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

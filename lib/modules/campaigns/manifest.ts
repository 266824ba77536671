import type { Manifest } from "@/lib/core/manifest";

export const campaignsManifest = {
  label: "campaigns.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

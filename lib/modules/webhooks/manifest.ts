import type { Manifest } from "@/lib/core/manifest";

export const webhooksManifest = {
  label: "webhooks.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

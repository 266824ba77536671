import type { Manifest } from "@/lib/core/manifest";

export const connectManifest = {
  label: "connect.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

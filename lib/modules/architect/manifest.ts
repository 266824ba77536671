import type { Manifest } from "@/lib/core/manifest";

export const architectManifest = {
  label: "architect.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

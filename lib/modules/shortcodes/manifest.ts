import type { Manifest } from "@/lib/core/manifest";

export const shortcodesManifest = {
  label: "shortcodes.label",
  permissions: {},
  navigation: [],
  commands: [],
} satisfies Manifest;

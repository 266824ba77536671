import type { Manifest } from "@/lib/core/manifest";

export const viewsManifest = { label: "views.label", permissions: {}, navigation: [], commands: [] } satisfies Manifest;

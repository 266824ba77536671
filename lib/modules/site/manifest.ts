import type { Manifest } from "@/lib/core/manifest";

export const siteManifest = { label: "site.label", permissions: {}, navigation: [], commands: [] } satisfies Manifest;

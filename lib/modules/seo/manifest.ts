import type { Manifest } from "@/lib/core/manifest";

export const seoManifest = { label: "seo.label", permissions: {}, navigation: [], commands: [] } satisfies Manifest;

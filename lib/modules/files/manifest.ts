import type { Manifest } from "@/lib/core/manifest";

export const filesManifest = { label: "files.label", permissions: {}, navigation: [], commands: [] } satisfies Manifest;

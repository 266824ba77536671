import type { Manifest } from "@/lib/core/manifest";

export const teamManifest = { label: "team.label", permissions: {}, navigation: [], commands: [] } satisfies Manifest;

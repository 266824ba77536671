import type { Manifest } from "@/lib/core/manifest";

/** Your own modules' manifests, in the sidebar's order. Releases leave this file alone. */
export const customManifests: Manifest[] = [];

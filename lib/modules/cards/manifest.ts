import type { Manifest } from "@/lib/core/manifest";

export const cardsManifest = { label: "cards.label", permissions: {}, navigation: [], commands: [] } satisfies Manifest;

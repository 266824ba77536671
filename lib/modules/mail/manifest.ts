import type { Manifest } from "@/lib/core/manifest";

export const mailManifest = { label: "mail.label", permissions: {}, navigation: [], commands: [] } satisfies Manifest;

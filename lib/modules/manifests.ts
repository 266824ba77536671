import type { Manifest } from "@/lib/core/manifest";
import { campaignsManifest } from "./campaigns/manifest";
import { cardsManifest } from "./cards/manifest";
import { collectionsManifest } from "./collections/manifest";
import { exportsManifest } from "./exports/manifest";
import { filesManifest } from "./files/manifest";
import { importsManifest } from "./imports/manifest";
import { notificationsManifest } from "./notifications/manifest";
import { teamManifest } from "./team/manifest";
import { viewsManifest } from "./views/manifest";
import { webhooksManifest } from "./webhooks/manifest";

/** In the sidebar's order. */
export const manifests: Manifest[] = [
  teamManifest,
  collectionsManifest,
  importsManifest,
  exportsManifest,
  filesManifest,
  cardsManifest,
  campaignsManifest,
  webhooksManifest,
  notificationsManifest,
  viewsManifest,
];

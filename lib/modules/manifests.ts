import type { Manifest } from "@/lib/core/manifest";
import { architectManifest } from "./architect/manifest";
import { blocksManifest } from "./blocks/manifest";
import { calendarManifest } from "./calendar/manifest";
import { campaignsManifest } from "./campaigns/manifest";
import { cardsManifest } from "./cards/manifest";
import { collectionsManifest } from "./collections/manifest";
import { connectManifest } from "./connect/manifest";
import { customManifests } from "./custom/manifest";
import { exportsManifest } from "./exports/manifest";
import { filesManifest } from "./files/manifest";
import { handbookManifest } from "./handbook/manifest";
import { importsManifest } from "./imports/manifest";
import { instanceManifest } from "./instance/manifest";
import { mailManifest } from "./mail/manifest";
import { mailingsManifest } from "./mailings/manifest";
import { notificationsManifest } from "./notifications/manifest";
import { seoManifest } from "./seo/manifest";
import { shortcodesManifest } from "./shortcodes/manifest";
import { siteManifest } from "./site/manifest";
import { sourcesManifest } from "./sources/manifest";
import { supportManifest } from "./support/manifest";
import { teamManifest } from "./team/manifest";
import { viewsManifest } from "./views/manifest";
import { webhooksManifest } from "./webhooks/manifest";

/** In the sidebar's order. */
export const manifests: Manifest[] = [
  teamManifest,
  collectionsManifest,
  importsManifest,
  exportsManifest,
  sourcesManifest,
  filesManifest,
  ...customManifests,
  cardsManifest,
  campaignsManifest,
  siteManifest,
  blocksManifest,
  seoManifest,
  calendarManifest,
  mailManifest,
  mailingsManifest,
  shortcodesManifest,
  webhooksManifest,
  connectManifest,
  supportManifest,
  handbookManifest,
  architectManifest,
  instanceManifest,
  notificationsManifest,
  viewsManifest,
];

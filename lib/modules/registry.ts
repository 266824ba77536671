import type { NamedModule, ServerModule } from "@/lib/platform/server-module";
import { campaignsModule } from "./campaigns/server";
import { cardsModule } from "./cards/server";
import { collectionsModule } from "./collections/server";
import { exportsModule } from "./exports/server";
import { filesModule } from "./files/server";
import { createHomeModule } from "./home/server";
import { importsModule } from "./imports/server";
import { notificationsModule } from "./notifications/server";
import { createSearchModule } from "./search/server";
import { teamModule } from "./team/server";
import { viewsModule } from "./views/server";
import { webhooksModule } from "./webhooks/server";

function named(byName: Record<string, ServerModule>): NamedModule[] {
  return Object.entries(byName).map(([name, module]) => ({ ...module, name }));
}

/** Each comes after those it uses, which is the order that sample data loads in. */
const features = named({
  notifications: notificationsModule,
  views: viewsModule,
  webhooks: webhooksModule,
  files: filesModule,
  collections: collectionsModule,
  team: teamModule,
  imports: importsModule,
  exports: exportsModule,
  cards: cardsModule,
  campaigns: campaignsModule,
});

export const modules = [
  ...features,
  ...named({ home: createHomeModule(features), search: createSearchModule(features) }),
];

export const operations = modules.flatMap((module) => module.operations);

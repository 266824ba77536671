import type { NamedModule, ServerModule } from "@/lib/platform/server-module";
import { architectModule } from "./architect/server";
import { blocksModule, registerSeoCheck } from "./blocks/server";
import { calendarModule } from "./calendar/server";
import { campaignsModule } from "./campaigns/server";
import { cardsModule } from "./cards/server";
import { collectionsModule } from "./collections/server";
import { connectModule } from "./connect/server";
import { customModules } from "./custom/server";
import { exportsModule } from "./exports/server";
import { filesModule } from "./files/server";
import { handbookModule } from "./handbook/server";
import { createHomeModule } from "./home/server";
import { importsModule } from "./imports/server";
import { instanceModule } from "./instance/server";
import { mailModule } from "./mail/server";
import { mailingsModule } from "./mailings/server";
import { notificationsModule } from "./notifications/server";
import { createSearchModule } from "./search/server";
import { seoModule, unknownStructuredData } from "./seo/server";
import { registerShortcodes, shortcodesModule } from "./shortcodes/server";
import { siteModule } from "./site/server";
import { sourcesModule } from "./sources/server";
import { supportModule } from "./support/server";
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
  blocks: blocksModule,
  collections: collectionsModule,
  shortcodes: shortcodesModule,
  mail: mailModule,
  team: teamModule,
  imports: importsModule,
  exports: exportsModule,
  cards: cardsModule,
  campaigns: campaignsModule,
  mailings: mailingsModule,
  sources: sourcesModule,
  calendar: calendarModule,
  seo: seoModule,
  site: siteModule,
  connect: connectModule,
  support: supportModule,
  handbook: handbookModule,
  instance: instanceModule,
  architect: architectModule,
  ...customModules,
});

registerShortcodes(features);
registerSeoCheck(unknownStructuredData);

export const modules = [
  ...features,
  ...named({ home: createHomeModule(features), search: createSearchModule(features) }),
];

export const operations = modules.flatMap((module) => module.operations);

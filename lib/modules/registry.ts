import type { ServerModule } from "@/lib/platform/server-module";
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

/** Each comes after those it uses, which is the order that sample data loads in. */
const features: ServerModule[] = [
  notificationsModule,
  viewsModule,
  webhooksModule,
  filesModule,
  collectionsModule,
  teamModule,
  importsModule,
  exportsModule,
  cardsModule,
  campaignsModule,
];

export const modules: ServerModule[] = [...features, createHomeModule(features), createSearchModule(features)];

export const operations = modules.flatMap((module) => module.operations);

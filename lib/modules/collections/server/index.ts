import type { ServerModule } from "@/lib/platform/server-module";

export const collectionsModule: ServerModule = { operations: [] };

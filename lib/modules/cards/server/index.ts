import type { ServerModule } from "@/lib/platform/server-module";

export const cardsModule: ServerModule = { operations: [] };

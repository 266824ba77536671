import type { ServerModule } from "@/lib/platform/server-module";

export const blocksModule: ServerModule = { operations: [] };

import type { ServerModule } from "@/lib/platform/server-module";

export const sourcesModule: ServerModule = { operations: [] };

import type { ServerModule } from "@/lib/platform/server-module";

export const viewsModule: ServerModule = { operations: [] };

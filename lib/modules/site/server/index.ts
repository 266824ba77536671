import type { ServerModule } from "@/lib/platform/server-module";

export const siteModule: ServerModule = { operations: [] };

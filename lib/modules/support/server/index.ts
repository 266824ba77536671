import type { ServerModule } from "@/lib/platform/server-module";

export const supportModule: ServerModule = { operations: [] };

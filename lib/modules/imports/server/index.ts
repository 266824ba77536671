import type { ServerModule } from "@/lib/platform/server-module";

export const importsModule: ServerModule = { operations: [] };

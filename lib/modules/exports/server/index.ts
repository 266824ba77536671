import type { ServerModule } from "@/lib/platform/server-module";

export const exportsModule: ServerModule = { operations: [] };

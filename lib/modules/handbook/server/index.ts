import type { ServerModule } from "@/lib/platform/server-module";

export const handbookModule: ServerModule = { operations: [] };

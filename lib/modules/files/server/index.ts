import type { ServerModule } from "@/lib/platform/server-module";

export const filesModule: ServerModule = { operations: [] };

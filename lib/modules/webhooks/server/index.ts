import type { ServerModule } from "@/lib/platform/server-module";

export const webhooksModule: ServerModule = { operations: [] };

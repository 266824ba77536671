import type { ServerModule } from "@/lib/platform/server-module";

export const campaignsModule: ServerModule = { operations: [] };

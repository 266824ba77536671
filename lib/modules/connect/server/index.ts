import type { ServerModule } from "@/lib/platform/server-module";

export const connectModule: ServerModule = { operations: [] };

import type { ServerModule } from "@/lib/platform/server-module";

export const teamModule: ServerModule = { operations: [] };

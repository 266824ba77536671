import type { ServerModule } from "@/lib/platform/server-module";

export const mailingsModule: ServerModule = { operations: [] };

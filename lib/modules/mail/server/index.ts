import type { ServerModule } from "@/lib/platform/server-module";

export const mailModule: ServerModule = { operations: [] };

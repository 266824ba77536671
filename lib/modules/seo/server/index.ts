import type { ServerModule } from "@/lib/platform/server-module";

export const seoModule: ServerModule = { operations: [] };

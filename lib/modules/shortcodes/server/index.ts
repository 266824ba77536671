import type { ServerModule } from "@/lib/platform/server-module";

export const shortcodesModule: ServerModule = { operations: [] };

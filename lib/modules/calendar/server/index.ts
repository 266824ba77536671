import type { ServerModule } from "@/lib/platform/server-module";

export const calendarModule: ServerModule = { operations: [] };

import type { ServerModule } from "@/lib/platform/server-module";

export const notificationsModule: ServerModule = { operations: [] };

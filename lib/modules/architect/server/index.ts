import type { ServerModule } from "@/lib/platform/server-module";

export const architectModule: ServerModule = { operations: [] };

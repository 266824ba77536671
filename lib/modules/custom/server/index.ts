import type { ServerModule } from "@/lib/platform/server-module";

/** Your own modules. `tungsten make resource` lists each here, and releases leave this file alone. */
export const customModules: Record<string, ServerModule> = {};

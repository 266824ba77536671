import { accountSettings } from "@/lib/platform/auth/settings";
import type { ServerModule } from "@/lib/platform/server-module";

export const teamModule: ServerModule = { operations: [], settings: accountSettings };

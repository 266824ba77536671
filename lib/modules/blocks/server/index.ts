import type { ServerModule } from "@/lib/platform/server-module";

export { filesJudge } from "./files-judge";

export const blocksModule: ServerModule = { operations: [] };

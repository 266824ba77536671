import type { ServerModule } from "@/lib/platform/server-module";

export { filesJudge } from "./files-judge";
export { registerSeoCheck, seoProblems } from "./seo-problems";

export const blocksModule: ServerModule = { operations: [] };

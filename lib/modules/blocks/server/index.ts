import type { ServerModule } from "@/lib/platform/server-module";

export { refusedImages } from "./refused-images";

export const blocksModule: ServerModule = { operations: [] };

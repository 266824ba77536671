import type { AfterGeneration } from "../resource/hook";

/** Your own steps after `tungsten make resource`, run in order. Releases leave this file alone. */
export const afterGeneration: AfterGeneration[] = [];

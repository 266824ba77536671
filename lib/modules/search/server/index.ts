import type { ServerModule } from "@/lib/platform/server-module";
import { defineSearch } from "./search-workspace";

/** Takes the modules as an argument, because it reaches all of them and none may depend on it. */
export function createSearchModule(modules: ServerModule[]): ServerModule {
  return { operations: [defineSearch(modules.flatMap((module) => module.search ?? []))] };
}

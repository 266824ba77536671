import type { ServerModule } from "@/lib/platform/server-module";
import { defineSamples } from "./samples";

/** The home page and the sample data, both gathered from what the other modules supply. */
export function createHomeModule(modules: ServerModule[]) {
  const { job, ...samples } = defineSamples(modules.flatMap((module) => module.loadSample ?? []));
  const module: ServerModule = { operations: [samples.loadSamples, samples.getSamples], jobs: [job] };
  return { ...module, ...samples };
}

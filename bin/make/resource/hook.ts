import type { Mode, Report, Revision } from "@/lib/modules/architect/schema";

export interface Generation {
  /** The checkout, which the report's paths are relative to. */
  root: string;
  mode: Mode;
  /** With the blueprint as it was kept. */
  revision: Revision;
  report: Report;
}

/** Runs once the files are written and any migration has run. If it throws, they stay, and the report says so. */
export type AfterGeneration = (generation: Generation) => void | Promise<void>;

import type { Message } from "@/lib/core/messages";
import type { Consent } from "@/lib/modules/architect/schema";

export interface Step {
  message: Message;
  needs?: Consent;
}

/** Asks the table, as it is before the migration, for a count of the rows that stand in the way. */
export interface Probe {
  sql: string;
  /** Gets `count`, or `reason` when PostgreSQL cannot convert a value. */
  problem: Message;
}

export interface TableChange {
  steps: Step[];
  statements: string[];
  probes: Probe[];
  problems: Message[];
}

export function noChange(): TableChange {
  return { steps: [], statements: [], probes: [], problems: [] };
}

import { packageRoot } from "@/lib/platform/package-root";
import { printDiffs, printSummary } from "../make/kit/print-changes";
import { draftScaffold } from "../make/kit/run-scaffold";
import type { Scaffold } from "../make/kit/scaffold";
import { say } from "../say";

export async function make(scaffold: Scaffold, name: string, options: { dryRun?: boolean }): Promise<void> {
  const { draft, next } = await draftScaffold(packageRoot(), scaffold, name);
  if (options.dryRun) return printDiffs(draft.changes());
  draft.save();
  printSummary(draft.changes());
  say(next);
}

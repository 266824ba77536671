import type { Consent, Mode } from "@/lib/modules/architect/schema";
import { packageRoot } from "@/lib/platform/package-root";
import { printReport } from "../make/resource/print-report";
import { readBlueprint } from "../make/resource/read-blueprint";
import { generate } from "../make/resource/run";

interface Options {
  mode: Mode;
  dryRun?: boolean;
  allowRenames?: boolean;
  allowDestructive?: boolean;
  migrate?: boolean;
  json?: boolean;
}

export async function makeResource(path: string, options: Options): Promise<void> {
  const { mode, dryRun = false, migrate = false } = options;
  const allow: Consent[] = [];
  if (options.allowRenames) allow.push("renames");
  if (options.allowDestructive) allow.push("destructive");
  const blueprint = await readBlueprint(path);
  printReport(await generate(packageRoot(), { blueprint, mode, allow, dry_run: dryRun, migrate }), options);
}

import { type Consent, CONSENTS, type Mode } from "@/lib/modules/architect/schema";
import { packageRoot } from "@/lib/platform/package-root";
import { printReport } from "../make/resource/print-report";
import { readBlueprint } from "../make/resource/read-blueprint";
import { generate } from "../make/resource/run";

interface Options {
  mode?: Mode;
  dryRun?: boolean;
  allowRenames?: boolean;
  allowDestructive?: boolean;
  migrate?: boolean;
  json?: boolean;
}

const consents = (given: Record<Consent, boolean | undefined>): Consent[] => CONSENTS.filter((kind) => given[kind]);

export async function makeResource(path: string, options: Options): Promise<void> {
  const { blueprint, wishes } = await readBlueprint(path);
  // A file is run again after its module has been edited, so only the flag may overwrite those edits.
  const mode = options.mode ?? (wishes.generation_mode === "create" ? "create" : "merge");
  const { dryRun = false, migrate = wishes.run_migration } = options;
  const allow = consents({ renames: options.allowRenames, destructive: options.allowDestructive });
  const file_consents = consents({
    renames: wishes.allow_likely_renames,
    destructive: wishes.allow_destructive_changes,
  });
  const report = await generate(packageRoot(), { blueprint, mode, allow, file_consents, dry_run: dryRun, migrate });
  if (!options.mode && wishes.generation_mode === "replace")
    report.notes.push(
      "The file asks for replace, which loses edits, so this is a merge. To replace, add --mode replace.",
    );
  printReport(report, options);
}

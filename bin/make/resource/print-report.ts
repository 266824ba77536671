import type { Consent, Report } from "@/lib/modules/architect/schema";
import { say } from "../../say";

const ASKING: Record<Consent, string> = {
  renames: 'If each rename is one, add --allow-renames. If not, give the new column "renamed_from": null.',
  destructive: "To lose that data, add --allow-destructive.",
};

/** Sets the exit code too. A dry run fails only for what no consent would mend. */
export function printReport(report: Report, { json, dryRun }: { json?: boolean; dryRun?: boolean }): void {
  const { files, steps, outstanding, problems, notes, written, migration, migrated } = report;
  if (problems.length || (!written && !dryRun)) process.exitCode = 1;
  if (json) return console.log(JSON.stringify(report));

  for (const { path, status, diff } of files) {
    if (dryRun) process.stdout.write(diff);
    else if (written) console.log(`${status}  ${path}`);
  }
  for (const { text, needs } of steps)
    say(`${needs && outstanding.includes(needs) ? "Needs consent" : "Table"}: ${text}`);
  for (const note of notes) say(`Note: ${note}`);
  for (const problem of problems) say(`Problem: ${problem}`);
  for (const consent of outstanding) say(ASKING[consent]);

  if (!written) say("Nothing was written.");
  else if (!files.length) say("The files are up to date.");
  else if (migration && !migrated) say(`Restart Tungsten, which will run ${migration}.`);
  else say(`${migration ? `Ran ${migration}. ` : ""}Restart Tungsten to load the change.`);
}

import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { type Message, msg, translate } from "@/lib/core/messages";
import {
  CONSENTS,
  type Consent,
  type GenerateInput,
  type RemoveInput,
  type Report,
} from "@/lib/modules/architect/schema";
import { migrate } from "@/lib/platform/db/migrate";
import { openDatabase } from "../../database/open";
import { afterGeneration } from "../custom";
import { diffOf, statusOf } from "../kit/print-changes";
import type { Plan } from "./plan";
import { type Generation, planGeneration } from "./plan-generation";
import { planRemoval } from "./plan-removal";

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function describe(plan: Plan, allowed: Consent[], locale?: string): Report {
  const { table, draft, steps, migration } = plan;
  const word = (message: Message): string => translate(message, locale);
  return {
    table,
    based_on: plan.latest.get(table)?.number ?? 0,
    files: draft
      .changes()
      // Records of the run, which would only repeat the other files.
      .filter(({ path }) => !path.startsWith("blueprints/"))
      .map((change) => ({ path: change.path, status: statusOf(change), diff: diffOf(change) })),
    steps: steps.map(({ message, needs }) => ({ text: word(message), needs })),
    outstanding: CONSENTS.filter(
      (consent) => !allowed.includes(consent) && steps.some(({ needs }) => needs === consent),
    ),
    problems: plan.problems.map(word),
    notes: plan.notes.map(word),
    written: false,
    migration,
    migrated: false,
  };
}

/** A consent that is left in a file was given for an earlier change, so it counts only in the first run that has it. */
function consentsFor({ latest, table, steps, notes }: Plan, { allow, file_consents = [] }: Generation): Consent[] {
  const spent = latest.get(table)?.spent_consents ?? [];
  const allowed = [...allow, ...file_consents.filter((consent) => !spent.includes(consent))];
  const needed = (consent: Consent): boolean =>
    !allowed.includes(consent) && steps.some(({ needs }) => needs === consent);
  if (file_consents.some(needed)) notes.push(msg("architect.notes.spent_consent"));
  return allowed;
}

/** Also the check that a merged model is valid. Returns what Prisma has against it. */
async function generateClient(root: string): Promise<string | undefined> {
  const prisma = createRequire(join(root, "package.json")).resolve("prisma/build/index.js");
  const env = { ...process.env, CHECKPOINT_DISABLE: "1", NO_COLOR: "1" };
  return promisify(execFile)(process.execPath, [prisma, "generate"], { cwd: root, env }).then(
    () => undefined,
    (error: Error & { stderr?: string }) => error.stderr?.trim() || error.message,
  );
}

/** Every command applies pending migrations, so one that lacks its consent must not even be written. */
async function carryOut(
  plan: Plan,
  report: Report,
  input: GenerateInput | RemoveInput,
  locale?: string,
): Promise<void> {
  if (input.dry_run || report.problems.length || report.outstanding.length) return;
  const { draft } = plan;
  draft.save();
  const reason = report.files.some(({ path }) => path.endsWith(".prisma")) && (await generateClient(draft.root));
  if (reason) {
    draft.undo();
    report.problems.push(translate(msg("architect.problems.prisma", { reason }), locale));
    return;
  }
  report.written = true;
  if (!input.migrate) return;
  try {
    await migrate((await openDatabase()).url);
    report.migrated = true;
  } catch (error) {
    report.problems.push(translate(msg("architect.problems.migration", { reason: reasonOf(error) }), locale));
  }
}

export async function generate(root: string, input: Generation, locale?: string): Promise<Report> {
  const plan = await planGeneration(root, input);
  const { mode, based_on } = input;
  if (based_on !== undefined && based_on !== (plan.latest.get(plan.table)?.number ?? 0)) {
    plan.problems.push(msg("architect.problems.stale"));
  }
  const report = describe(plan, consentsFor(plan, input), locale);
  await carryOut(plan, report, input, locale);
  const { revision } = plan;
  if (!report.written || !revision) return report;
  for (const hook of afterGeneration) {
    try {
      await hook({ root, mode, revision, report: structuredClone(report) });
    } catch (error) {
      report.problems.push(translate(msg("architect.problems.hook", { reason: reasonOf(error) }), locale));
    }
  }
  return report;
}

export async function remove(root: string, input: RemoveInput, locale?: string): Promise<Report> {
  const plan = await planRemoval(root, input);
  const report = describe(plan, [], locale);
  await carryOut(plan, report, input, locale);
  return report;
}

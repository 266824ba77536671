import { planGeneration } from "@/bin/make/resource/plan-generation";
import { translate } from "@/lib/core/messages";
import { blueprintSchema } from "@/lib/modules/architect/schema";
import { pool } from "@/lib/platform/db/client";

/** A plan, with its messages in words. */
export function worded(plan) {
  const words = (messages) => messages.map((message) => translate(message));
  const { draft, migration } = plan;
  const sql = migration && draft.read(`prisma/migrations/${migration}/migration.sql`);
  return {
    ...plan,
    sql,
    problems: words(plan.problems),
    notes: words(plan.notes),
    steps: plan.steps.map(({ message, needs }) => `${needs ?? "safe"}: ${translate(message)}`),
    paths: draft.changes().map(({ path }) => path),
    /** Without Prisma's client, which takes seconds and is not needed here. */
    async carryOut() {
      if (plan.problems.length) throw new Error(words(plan.problems).join("\n"));
      draft.save();
      if (sql) await pool().query(sql);
    },
  };
}

export async function plan({ root }, blueprint, mode = "merge") {
  return worded(await planGeneration(root, { blueprint: blueprintSchema.parse(blueprint), mode }));
}

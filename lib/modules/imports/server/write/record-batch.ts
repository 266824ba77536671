import { z } from "zod";
import { newId } from "@/lib/core/ids";
import type { Context } from "@/lib/platform/context";
import type { Prisma } from "@/lib/platform/db";
import type { Outcome } from "../../shared/preview";
import { textOf } from "../read/source";
import type { BoundPlan } from "./bind-plan";
import { isAlive, type Row } from "./row";
import { rememberWriters } from "./written-rows";

/** Counts of what is said once for the file rather than on each of its rows. */
export const talliesSchema = z.object({
  masked: z.array(z.object({ column: z.string(), count: z.number() })).default([]),
  short_rows: z.object({ count: z.number(), first: z.number() }).optional(),
});
export type Tallies = z.output<typeof talliesSchema>;

export function tally(before: Tallies, { width }: BoundPlan, rows: Row[]): Tallies {
  const masked = new Map(before.masked.map(({ column, count }) => [column, count]));
  for (const column of rows.flatMap((row) => row.masked)) masked.set(column, (masked.get(column) ?? 0) + 1);
  const short = rows.filter(({ cells }) => cells.length < (width ?? 0));
  const first = before.short_rows?.first ?? short[0]?.number;
  return {
    masked: [...masked].map(([column, count]) => ({ column, count })),
    short_rows: first ? { first, count: (before.short_rows?.count ?? 0) + short.length } : undefined,
  };
}

export function countOutcomes(rows: Row[]): Record<Outcome, number> {
  const counts = { created: 0, updated: 0, unchanged: 0, rejected: 0 };
  for (const { outcome = "rejected" } of rows) counts[outcome]++;
  return counts;
}

/** A row may have been rejected for the very characters that PostgreSQL cannot keep. */
export function storable<T>(value: T): Prisma.InputJsonValue {
  const clean = (_key: string, part: unknown): unknown =>
    typeof part === "string" ? part.replaceAll("\0", "\uFFFD").toWellFormed() : part;
  return JSON.parse(JSON.stringify(value, clean)) as Prisma.InputJsonValue;
}

function issueRows(import_id: string, row: Row): Prisma.ImportIssueCreateManyInput[] {
  const firstError = row.issues.find(({ kind }) => kind === "error");
  return row.issues.map((issue) => ({
    ...issue,
    replaces: issue.replaces && { ...issue.replaces },
    id: newId("iss"),
    import_id,
    row: row.number,
    message: storable(issue.message),
    record_id: row.recordId,
    cells: issue === firstError ? storable(row.cells.map(textOf)) : undefined,
  }));
}

/** Notes a written batch in its import's row and report, in the same transaction as its records. */
export async function recordBatch(context: Context, plan: BoundPlan, rows: Row[], tallies: Tallies): Promise<void> {
  const { db } = context;
  const issues = rows.flatMap((row) => (row.issues.length ? issueRows(plan.importId, row) : []));
  if (issues.length) await db.importIssue.createMany({ data: issues });
  await rememberWriters(context, plan, rows);
  const photos = rows.filter(
    (row) => isAlive(row) && row.images.some(({ field, photo }) => photo && row.values[field.key]),
  );
  const counts = Object.entries({ ...countOutcomes(rows), photos: photos.length }).map(([name, increment]) => [
    name,
    { increment },
  ]);
  await db.import.update({
    where: { id: plan.importId },
    data: { ...Object.fromEntries(counts), last_row: rows.at(-1)?.number, tallies: tally(tallies, plan, rows) },
    select: { id: true },
  });
}

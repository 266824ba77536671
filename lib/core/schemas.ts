import { z } from "zod";

export const idSchema = z.string().min(1).max(64);
export const byIdSchema = z.object({ id: idSchema });

/** For outputs: an operation returns a Date and its caller gets ISO 8601. */
export const instantSchema = z
  .date()
  .transform((date) => date.toISOString())
  .pipe(z.iso.datetime());

/** A boolean that may arrive as text, from a query string or a multipart form. */
export const flagSchema = z.union([z.boolean(), z.stringbool()]);

export const WORK_STATUSES = ["pending", "processing", "completed", "failed", "cancelled"] as const;
export const workStatusSchema = z.enum(WORK_STATUSES);
export type WorkStatus = z.infer<typeof workStatusSchema>;

export function isFinished(status: WorkStatus): boolean {
  return status !== "pending" && status !== "processing";
}

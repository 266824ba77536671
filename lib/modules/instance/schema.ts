import { z } from "zod";
import { QUOTA_NAMES, usageSchema } from "@/lib/core/quotas";

export const hindranceSchema = z.enum(["storage", "worker"]);
export type Hindrance = z.output<typeof hindranceSchema>;

export const usageReportSchema = z.object({
  used: usageSchema,
  quotas: z.record(z.enum(QUOTA_NAMES), z.number().nullable()),
});

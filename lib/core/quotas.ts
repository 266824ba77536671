import { z } from "zod";

export const QUOTA_NAMES = ["storage_mb", "records", "queued_jobs", "api_per_minute"] as const;
export type QuotaName = (typeof QUOTA_NAMES)[number];

export const MAX_QUOTA = 2_000_000_000;

const figure = z.number().int().min(0).max(MAX_QUOTA).nullish();

/** What the operator has set for one workspace. Nothing leaves a quota to the instance's setting; 0 lifts it. */
export const ownQuotasSchema = z.object({
  storage_mb: figure,
  records: figure,
  queued_jobs: figure,
  api_per_minute: figure,
});
export type OwnQuotas = z.output<typeof ownQuotasSchema>;

/** The quotas in force. Null is no limit. */
export type Quotas = Record<QuotaName, number | null>;

export const usageSchema = z.object({ storage_mb: z.number(), records: z.number(), queued_jobs: z.number() });
export type Usage = z.output<typeof usageSchema>;

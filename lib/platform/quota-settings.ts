import { z } from "zod";
import { MAX_QUOTA, ownQuotasSchema, type Quotas } from "@/lib/core/quotas";
import { defineSettings, wholeNumber } from "./env";

const figure = wholeNumber(0, MAX_QUOTA).default(0);

export const quotaSettings = defineSettings(
  "quotas",
  z.object({
    QUOTA_STORAGE_MB: figure,
    QUOTA_RECORDS: figure,
    QUOTA_QUEUED_JOBS: figure,
    QUOTA_API_PER_MINUTE: figure,
  }),
);

/** A workspace's own figures, as they are stored, over the instance's. */
export function quotasFrom(stored: unknown): Quotas {
  const [own, instance] = [ownQuotasSchema.parse(stored ?? {}), quotaSettings()];
  return {
    storage_mb: (own.storage_mb ?? instance.QUOTA_STORAGE_MB) || null,
    records: (own.records ?? instance.QUOTA_RECORDS) || null,
    queued_jobs: (own.queued_jobs ?? instance.QUOTA_QUEUED_JOBS) || null,
    api_per_minute: (own.api_per_minute ?? instance.QUOTA_API_PER_MINUTE) || null,
  };
}

import { z } from "zod";
import { defineSettings } from "../env";

export const metricsSettings = defineSettings(
  "metrics",
  z.object({ METRICS_TOKEN: z.string().min(16, "must be at least 16 characters").optional() }),
);

import { z } from "zod";
import { defineOperation } from "@/lib/platform/operation";
import { quotasOf, usageOf } from "@/lib/platform/quotas";
import { instancePermissions } from "../manifest";
import { usageReportSchema } from "../schema";

export const getUsage = defineOperation({
  name: "usage.get",
  summary: "Read what the workspace uses, and its quotas. Null is no limit.",
  permission: instancePermissions.usage,
  route: { method: "GET", path: "/usage" },
  input: z.object({}),
  output: usageReportSchema,
  async run(context) {
    const used = {
      storage_mb: await usageOf(context, "storage_mb"),
      records: await usageOf(context, "records"),
      queued_jobs: await usageOf(context, "queued_jobs"),
    };
    return { used, quotas: quotasOf(context) };
  },
});

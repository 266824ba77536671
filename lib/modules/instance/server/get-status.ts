import { z } from "zod";
import { ACCESS } from "@/lib/core/permissions";
import { defineOperation } from "@/lib/platform/operation";
import { hindranceOf } from "@/lib/platform/queue/hindrance";
import { hindranceSchema } from "../schema";

export const getStatus = defineOperation({
  name: "status.get",
  summary: "Say what this workspace's long work is waiting for, if it is standing still.",
  permission: ACCESS,
  route: { method: "GET", path: "/status" },
  input: z.object({}),
  output: z.object({ waiting_for: hindranceSchema.nullable() }),
  prepare: ({ workspace }) => hindranceOf(workspace.id),
  run: async (_context, _input, waiting_for) => ({ waiting_for }),
});

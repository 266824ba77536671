import { z } from "zod";
import type { Context } from "@/lib/platform/context";
import type { NotSample } from "@/lib/platform/server-module";

const loadsSchema = z.object({
  version: z.literal(1),
  modules: z.record(z.string(), z.object({ from: z.string(), to: z.string() })),
});

/** When each module's samples were made, by the module's name. */
export type SampleLoads = z.output<typeof loadsSchema>["modules"];

export async function readLoads({ db, workspace }: Context): Promise<SampleLoads> {
  const { sample_loads } = await db.workspace.findUniqueOrThrow({ where: { id: workspace.id } });
  return sample_loads ? loadsSchema.parse(sample_loads).modules : {};
}

export async function recordLoad(context: Context, name: string, from: Date): Promise<void> {
  const modules = { ...(await readLoads(context)), [name]: { from: from.toISOString(), to: new Date().toISOString() } };
  const data = { sample_loads: { version: 1, modules } };
  await context.db.workspace.update({ where: { id: context.workspace.id }, data });
}

export function notSample(loads: SampleLoads): NotSample {
  return {
    NOT: Object.values(loads).map(({ from, to }) => ({ created_at: { gte: new Date(from), lte: new Date(to) } })),
  };
}

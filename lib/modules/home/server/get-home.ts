import { z } from "zod";
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import { ACCESS, can, type Permission } from "@/lib/core/permissions";
import { defineOperation, type Operation } from "@/lib/platform/operation";
import type { HomeContribution } from "@/lib/platform/server-module";
import { homeSchema } from "../schema";
import { countByDay } from "./count-by-day";
import { notSample, readLoads } from "./sample-loads";

const RECENT_ITEMS = 8;

const input = z.object({});

export function defineGetHome(contributions: HomeContribution[]): Operation<typeof input, typeof homeSchema> {
  const allSteps = contributions.flatMap(({ steps = [] }) => steps);
  const allStatistics = contributions.flatMap(({ statistics = [] }) => statistics);
  const allSources = contributions.flatMap(({ recent = [] }) => recent);

  return defineOperation({
    name: "home.get",
    summary: "Read the first steps, counts by day and recent work that the caller may see.",
    permission: ACCESS,
    route: { method: "GET", path: "/home" },
    input,
    output: homeSchema,
    async run(context) {
      const { db, actor, workspace } = context;
      const allowed = ({ permission }: { permission: Permission }): boolean => can(actor, permission);
      const words = (key: MessageKey): string => translate(msg(key), actor.locale);
      const { first_steps_hidden } = await db.workspace.findUniqueOrThrow({ where: { id: workspace.id } });
      const home: z.input<typeof homeSchema> = {
        steps: [],
        steps_hidden: first_steps_hidden,
        statistics: [],
        recent: [],
      };

      const own = notSample(await readLoads(context));
      for (const { label, description, path, done } of allSteps.filter(allowed)) {
        home.steps.push({ label: words(label), description: words(description), path, done: await done(context, own) });
      }
      for (const { label, icon, path, rows } of allStatistics.filter(allowed)) {
        home.statistics.push({ label: words(label), icon, path, ...(await countByDay(context, rows)) });
      }
      for (const { icon, list } of allSources.filter(allowed)) {
        home.recent.push(...(await list(context, RECENT_ITEMS)).map((work) => ({ ...work, icon })));
      }
      return { ...home, recent: home.recent.sort((a, b) => +b.at - +a.at).slice(0, RECENT_ITEMS) };
    },
  });
}

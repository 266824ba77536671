import { z } from "zod";
import { msg, translate } from "@/lib/core/messages";
import { ACCESS, can } from "@/lib/core/permissions";
import { defineOperation, type Operation } from "@/lib/platform/operation";
import type { SearchSource } from "@/lib/platform/server-module";
import { searchInputSchema, type SearchSection, searchSectionSchema } from "../schema";

export function defineSearch(sources: SearchSource[]): Operation {
  return defineOperation({
    name: "workspace.search",
    summary: "Search records and everything else that the caller may see, by kind.",
    permission: ACCESS,
    route: { method: "GET", path: "/search" },
    input: searchInputSchema,
    output: z.array(searchSectionSchema),
    async run(context, { q, limit }) {
      const { actor } = context;
      const sections: SearchSection[] = [];
      for (const source of sources.filter(({ permission }) => can(actor, permission))) {
        const results = (await source.search(context, q, limit)).slice(0, limit);
        if (results.length)
          sections.push({ label: translate(msg(source.label), actor.locale), icon: source.icon, results });
      }
      return sections;
    },
  });
}

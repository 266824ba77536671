import { z } from "zod";
import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { idSchema } from "@/lib/core/schemas";
import { authorise } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { fieldPathSchema } from "../../shared/elements";
import { sourceChoiceSchema } from "../../shared/source";
import type { SourceRow } from "./card-source";
import { chooseSource } from "./open-source";

/** How many rows are compared to find the longest. */
const LONGEST_AMONG = 10_000;

export const listCardSourceRows = defineOperation({
  name: "card_sources.list_rows",
  summary: "List a source's rows by name, to step through or to pick from.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-sources/rows" },
  input: listQuerySchema.extend({
    ...sourceChoiceSchema.shape,
    /** Field keys, separated by commas. Puts first the rows whose values for them are longest together. */
    longest: fieldPathSchema.optional(),
  }),
  output: pageSchema(z.object({ id: idSchema, label: z.string() })),
  async run(context, query) {
    const { adapter, fields } = await chooseSource(context, query);
    authorise(context.actor, adapter.permission);
    const { search, filter, sort, longest } = query;
    const ids = await adapter.select(context, { matching: { search, filter, sort }, except: [] });
    const { skip, take } = pageWindow(query);
    if (!longest) {
      const shown = ids.slice(skip, skip + take);
      const rows = new Map((await adapter.read(context, shown, [], false)).map((row) => [row.id, row]));
      return toPage(
        shown.flatMap((id) => rows.get(id) ?? []),
        ids.length,
        query,
      );
    }
    const measured = fields
      .filter(({ key, privacy }) => !privacy && longest.split(",").includes(key))
      .map(({ id }) => id);
    const length = ({ values }: SourceRow): number => measured.reduce((sum, id) => sum + (values[id]?.length ?? 0), 0);
    const rows = await adapter.read(context, ids.slice(0, LONGEST_AMONG), measured, false);
    return toPage(rows.sort((a, b) => length(b) - length(a)).slice(skip, skip + take), rows.length, query);
  },
});

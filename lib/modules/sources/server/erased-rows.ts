import { z } from "zod";
import { byIdSchema } from "@/lib/core/schemas";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { authorise, type Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { sourcePermissions } from "../manifest";
import { loadSource } from "./stored-source";

// Erasing a record would be undone by the next sync, so a trigger on `source_links` keeps a digest of its remote id.

/** Those of the remote ids whose records in a collection were erased. */
export async function erasedAmong(
  { db }: Context,
  where: { source_id: string; collection_id: string },
  remoteIds: string[],
): Promise<Set<string>> {
  if (!(await db.sourceErasure.findFirst({ where }))) return new Set();
  const { source_id, collection_id } = where;
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM json_array_elements_text(${JSON.stringify(remoteIds)}::json) AS wanted (id) WHERE EXISTS (
      SELECT FROM source_erasures WHERE source_id = ${source_id} AND collection_id = ${collection_id}
        AND digest = remote_id_digest(${source_id}, wanted.id) OFFSET 0)`;
  return new Set(rows.map(({ id }) => id));
}

export const readmitErased = defineOperation({
  name: "sources.readmit",
  summary: "Let the next sync add again the rows whose records were erased.",
  permission: sourcePermissions.manage,
  route: { method: "DELETE", path: "/sources/{id}/erasures" },
  input: byIdSchema,
  output: z.object({ count: z.number() }),
  async run(context, { id }) {
    authorise(context.actor, collectionPermissions.erase);
    const { name } = await loadSource(context, id);
    const { count } = await context.db.sourceErasure.deleteMany({ where: { source_id: id } });
    context.audit({ target_id: id, label: name, after: { count } });
    return { count };
  },
});

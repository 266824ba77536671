import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { BLANK } from "@/lib/core/paging";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { momentRange } from "@/lib/platform/listing/values";
import { findField } from "../../schema";
import { inScope } from "../storage/records";
import type { Source } from "./paths";

const { sql } = Prisma;

/** A field of the same name comes first, as it does in a sort. */
export function isRecordTime({ collection }: Source, name: string): name is "created_at" | "updated_at" {
  return (name === "created_at" || name === "updated_at") && !findField(collection, name);
}

/** Selects the records made or last changed at any of these instants, days or ranges of days. */
export function recordsAtTimes(
  { workspace }: Context,
  { collection, trashed }: Source,
  name: "created_at" | "updated_at",
  values: string[],
): Prisma.Sql {
  const column = Prisma.raw(name);
  const tests = values.map((value) => {
    if (value === BLANK) return sql`false`;
    const range = momentRange(value, workspace.time_zone);
    if (!range)
      throw invalidField(`filter.${name}`, msg("views.errors.bad_value", { key: name, value, type: "DateTime" }));
    const [from, to] = [range.gte?.toISOString() ?? "-infinity", range.lt?.toISOString() ?? "infinity"];
    return sql`(${column} >= ${from}::text::timestamptz AND ${column} < ${to}::text::timestamptz)`;
  });
  return sql`SELECT id FROM records WHERE ${inScope(collection, trashed)} AND (${Prisma.join(tests, " OR ")})`;
}

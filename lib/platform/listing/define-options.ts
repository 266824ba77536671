import { z } from "zod";
import { filterOptionSchema, optionsQuerySchema } from "@/lib/core/paging";
import { defineOperation, type Operation } from "../operation";
import type { List } from "./define-list";
import type { Model } from "./declaration";

const optionsSchema = z.array(filterOptionSchema);

/**
 * The `GET {path}/options/{field}` that goes with a list operation, under the same permission.
 * A list with a scope of its own, such as one campaign's codes, declares this itself and calls `list.options`.
 */
export function defineOptions<M extends Model>(
  list: List<M>,
  { name, permission, route }: Pick<Operation, "name" | "permission" | "route">,
): Operation<typeof optionsQuerySchema, typeof optionsSchema> {
  return defineOperation({
    name: `${name.split(".")[0]}.options`,
    summary: `List a filter's options, with counts, for ${route.path}.`,
    permission,
    route: { method: "GET", path: `${route.path}/options/{field}` },
    input: optionsQuerySchema,
    output: optionsSchema,
    run: (context, query) => list.options(context, query),
  });
}

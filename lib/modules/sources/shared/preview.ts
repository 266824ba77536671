import { z } from "zod";
import { FIELD_TYPES } from "@/lib/modules/collections/schema";
import { paginationSchema } from "./source";

/** What the first page of a source holds, and a guess at how to read it. */
export const previewSchema = z.object({
  format: z.enum(["json", "table"]),
  /** Each list of objects in the reply. */
  lists: z.array(z.object({ path: z.string(), count: z.number() })),
  items_path: z.string(),
  count: z.number(),
  id_path: z.string().nullable(),
  pagination: paginationSchema,
  /** The paths of the plain values beside the rows, where paging details are. */
  envelope: z.array(z.string()),
  columns: z.array(z.object({ path: z.string(), type: z.enum(FIELD_TYPES), samples: z.array(z.string()) })),
  /** Objects inside the rows that have ids of their own, and so could be relations. `id_path` is within each. */
  objects: z.array(z.object({ path: z.string(), id_path: z.string() })),
});

export type Preview = z.output<typeof previewSchema>;

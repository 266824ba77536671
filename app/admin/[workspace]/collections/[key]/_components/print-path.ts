import { scopeParams, type Selection } from "@/lib/core/paging";

/** The screen that prints cards for these records. */
export function printPath(collection: string, selection: Selection): string {
  const query = "ids" in selection ? new URLSearchParams() : scopeParams(selection.matching);
  query.set("collection", collection);
  const [name, ids] = "ids" in selection ? ["ids", selection.ids] : ["except", selection.except];
  for (const id of ids) query.append(name, id);
  return `/cards/batches/new?${query}`;
}

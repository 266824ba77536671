import { type Selection, selectionSchema } from "@/lib/core/paging";

export interface PrintTarget {
  collection?: string;
  source?: string;
  template?: string;
  selection?: Selection;
}

/** The path of the new-batch screen. A selection goes in the fragment, which no server limits in length. */
export function printCardsPath({ selection, ...target }: PrintTarget): string {
  const query = new URLSearchParams(Object.entries(target).filter(([, value]) => value)).toString();
  const fragment = selection ? `#${encodeURIComponent(JSON.stringify(selection))}` : "";
  return `/cards/batches/new${query && `?${query}`}${fragment}`;
}

/** The selection in such an address: from its fragment, or else from `search` and `filter[key]` in its query. */
export function selectionIn({ search, hash }: Pick<URL, "search" | "hash">): Selection | undefined {
  if (hash.length > 1) {
    try {
      return selectionSchema.parse(JSON.parse(decodeURIComponent(hash.slice(1))));
    } catch {
      return undefined;
    }
  }
  const query = new URLSearchParams(search);
  const filter = Object.fromEntries(
    [...query.keys()].flatMap(
      (name) =>
        /^filter\[(.+)\]$/
          .exec(name)
          ?.slice(1)
          .map((key) => [key, query.getAll(name)]) ?? [],
    ),
  );
  const text = query.get("search") ?? undefined;
  return text || Object.keys(filter).length ? { matching: { search: text, filter }, except: [] } : undefined;
}

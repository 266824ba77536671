import type { Link, SearchSource } from "@/lib/platform/server-module";
import { collectionPermissions } from "../manifest";
import { titleMaker } from "./privacy/present";
import { searchCondition } from "./query/conditions";
import { allCollections, isCustomSet, nameOf, screenOf } from "./storage/collections";
import { fold } from "./storage/keys";
import { fetchRecords } from "./storage/records";

/** For the palette: the collections with that name, then a share of each collection's records. */
export const recordSearch: SearchSource = {
  label: "collections.records",
  icon: "database",
  permission: collectionPermissions.read,
  async search(context, text, limit) {
    const named: Link[] = [];
    const ranked: (Link & { rank: number })[] = [];
    const wanted = fold(text.trim());
    for (const collection of await allCollections(context)) {
      if (isCustomSet(collection) || !wanted) continue;
      const name = nameOf(context, collection);
      if (fold(name).includes(wanted)) named.push({ title: name, path: screenOf(collection) });
      if (collection.conversion || !collection.record_count) continue;
      const { set } = searchCondition(context, { collection }, text.trim(), limit);
      const rows = await context.db.$queryRaw<{ id: string }[]>`SELECT id FROM (${set}) found LIMIT ${limit}`;
      const titleOf = titleMaker(context, collection);
      for (const [index, { id, values }] of (
        await fetchRecords(
          context,
          collection,
          rows.map((row) => row.id),
        )
      ).entries()) {
        const title = titleOf(values);
        ranked.push({
          title,
          subtitle: name,
          path: screenOf(collection, id),
          rank: index + (fold(title).includes(wanted) ? 0 : limit),
        });
      }
    }
    return [...named, ...ranked.sort((a, b) => a.rank - b.rank).map(({ rank: _rank, ...link }) => link)].slice(
      0,
      limit,
    );
  },
};

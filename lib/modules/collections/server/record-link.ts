import type { Link } from "@/lib/platform/columns";
import { collectionPermissions } from "../manifest";
import { readRecords } from "./read-records";
import { findCollection } from "./storage/collections";

/** For a column of another table that points at a record. A workspace without that collection has none to offer. */
export function recordLink(key: string): Link {
  return {
    permission: collectionPermissions.read,
    async names(context, ids) {
      const records = (await findCollection(context, key)) ? await readRecords(context, key, ids, { fields: [] }) : [];
      return new Map(records.map(({ id, title }) => [id, title]));
    },
  };
}

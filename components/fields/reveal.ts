import { api } from "@/components/admin/api";
import { notify } from "@/components/admin/notify";
import type { Revealed } from "@/lib/modules/collections/schema";
import { collectionPath } from "./paths";

export interface ValueOwner {
  /** A collection's key, or that of a set of custom fields. */
  collection: string;
  id: string;
  /** Set for a value in the record's history. */
  version?: number;
}

export type RevealCause = "click" | "hover" | "toggle" | "form";

const MOST_IN_A_CALL = 500;

interface Batch {
  ids: Set<string>;
  reply: Promise<Revealed[]>;
}

const waiting = new Map<string, Batch>();

async function send(slug: string, collection: string, request: object): Promise<Revealed[]> {
  const body = { ...request, page: window.location.pathname };
  const result = await api<Revealed[]>(slug, "POST", collectionPath(collection, "reveal"), body, { refresh: false });
  if (!result.ok) notify({ title: result.message, tone: "danger" });
  return result.ok ? result.data : [];
}

/**
 * Asks the server for a private value, which it logs. Nothing is cached, so each showing is a line in
 * the log; a column's cells that ask at the same moment share one call.
 */
export async function reveal(
  slug: string,
  owner: ValueOwner,
  field: string,
  cause: RevealCause,
): Promise<Revealed | undefined> {
  const key = JSON.stringify([slug, owner.collection, owner.version && [owner.id, owner.version], field, cause]);
  let batch = waiting.get(key);
  if (!batch || batch.ids.size >= MOST_IN_A_CALL) {
    const ids = new Set<string>();
    const reply = new Promise((resolve) => setTimeout(resolve)).then(() => {
      waiting.delete(key);
      return send(slug, owner.collection, {
        record_ids: [...ids],
        fields: [field],
        version: owner.version,
        trigger: cause,
      });
    });
    batch = { ids, reply };
    waiting.set(key, batch);
  }
  batch.ids.add(owner.id);
  return (await batch.reply).find(({ record_id }) => record_id === owner.id);
}

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll } from "vitest";
import { checkout } from "@/lib/modules/architect/server";
import { createCollection } from "@/lib/modules/collections/server";
import { copyCheckout } from "../../modules/architect/scratch";

const blueprint = { table: "parcels", collection: "post", columns: [{ name: "name" }] };
let scratch;
afterAll(() => scratch?.remove());

/** In a copy, so that no case can touch this checkout. */
function withResource() {
  if (!scratch) {
    scratch = copyCheckout();
    const revision = {
      version: 1,
      number: 1,
      created_at: "2026-01-01T00:00:00Z",
      status: "generated",
      migration: null,
    };
    mkdirSync(join(scratch.root, "blueprints/parcels"), { recursive: true });
    scratch.write("blueprints/parcels/0001.json", JSON.stringify({ ...revision, blueprint }));
    checkout().root = scratch.root;
  }
  return { table: "parcels" };
}

const collection = ({ owner }) =>
  createCollection.call(owner, { key: "post", name: "Post", fields: [{ key: "name" }] });

export const cases = {
  "blueprints.revisions": withResource,
  "blueprints.export": async (workspace) => ({ key: (await collection(workspace)).key }),
  "blueprints.generate": () => withResource() && { blueprint, dry_run: true },
  "blueprints.remove": () => ({ ...withResource(), dry_run: true }),
  "blueprints.move": async (workspace) => (await collection(workspace)) && withResource(),
};

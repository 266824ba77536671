import { SAMPLE_URL } from "@/lib/modules/sources/schema";
import { createSource } from "@/lib/modules/sources/server";
import { inWorkspace } from "@/lib/platform/context";
import { newId } from "@/lib/core/ids";

const input = { collection: "plans", url: SAMPLE_URL, items_path: "data", id_path: "id", mapping: { plan: "plan" } };

async function source({ owner }) {
  return { id: (await createSource.call(owner, input)).id };
}

/** One without a job, so that it stays pending. */
async function sync(workspace) {
  const data = { id: newId("syn"), source_id: (await source(workspace)).id, actor_name: "Test" };
  return inWorkspace(workspace.owner, ({ db }) => db.sync.create({ data }));
}

const bySync = async (workspace) => ({ id: (await sync(workspace)).id });

export const cases = {
  "sources.preview": async (workspace) => ({ url: SAMPLE_URL, source_id: (await source(workspace)).id }),
  "sources.create": () => input,
  "sources.list": async (workspace) => (await source(workspace)) && {},
  "sources.get": source,
  "sources.update": async (workspace) => ({ ...(await source(workspace)), every_minutes: 60 }),
  "sources.delete": source,
  "sources.readmit": source,
  "sources.freshness": async (workspace) => (await source(workspace)) && { key: "plans" },
  "syncs.start": source,
  "syncs.list": async (workspace) => ({ id: (await sync(workspace)).source_id }),
  "syncs.get": bySync,
  "syncs.cancel": bySync,
};

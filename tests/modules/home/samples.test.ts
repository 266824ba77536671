import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { homeModule } from "@/app/_server/home";
import { createCampaign } from "@/lib/modules/campaigns/server";
import { modules } from "@/lib/modules/registry";
import { createRole, deleteWorkspace } from "@/lib/modules/team/server";
import { pool, unscoped } from "@/lib/platform/db/client";
import { purgeDeletedFiles } from "@/lib/platform/directory/purge-files";
import { storageOf } from "@/lib/platform/storage";
import { joinByLink } from "../../support/accounts";
import { jobsDone, useWorker } from "../../support/worker";
import { createTestWorkspace } from "../../support/workspace";

useWorker();

let workspace;

/** By table, leaving out the empty ones and those that only record activity. */
async function rowCounts({ id }, except = []) {
  const { rows: tables } = await pool().query(
    "SELECT table_name FROM information_schema.columns WHERE table_schema = 'public' AND column_name = 'workspace_id'",
  );
  const counting = tables
    .filter(({ table_name }) => !except.includes(table_name))
    .map(
      ({ table_name }) => `SELECT '${table_name}' AS name, count(*)::int FROM ${table_name} WHERE workspace_id = $1`,
    );
  const { rows } = await pool().query(counting.join(" UNION ALL "), [id]);
  return Object.fromEntries(rows.filter(({ count }) => count).map(({ name, count }) => [name, count]));
}

beforeAll(async () => {
  workspace = await createTestWorkspace();
  await homeModule.loadSamplesNow(workspace.owner);
}, 180_000);

test("every module's samples load, and the home page counts them", async () => {
  await jobsDone();
  expect(await homeModule.getSamples.call(workspace.owner, {})).toMatchObject({ status: "completed", error: null });
  const { statistics } = await homeModule.getHome.call(workspace.owner, {});
  expect(statistics.find(({ label }) => label === "Records").total).toBe((await rowCounts(workspace)).records);
});

test("the samples tick no first step, and the workspace's own work does", async () => {
  await jobsDone();
  const ticked = async () => (await homeModule.getHome.call(workspace.owner, {})).steps.filter(({ done }) => done);
  expect(await ticked()).toEqual([]);
  await createCampaign.call(workspace.owner, { name: "Ours", rewards: [{ type: "coins", amount: 1 }] });
  expect(await ticked()).toMatchObject([{ path: expect.stringContaining("/campaigns") }]);
});

test("a module that is called again after a crash adds nothing twice", async () => {
  const activity = ["audit_events", "jobs", "write_counters"];
  const before = await rowCounts(workspace, activity);
  for (const module of modules) await module.loadSample?.(workspace.owner);
  await jobsDone();
  expect(await rowCounts(workspace, activity)).toEqual(before);
});

test("deleting a full workspace removes its rows, files and unverified accounts, and nothing of another's", async () => {
  const { owner, id, slug } = workspace;
  const neighbour = await createTestWorkspace();
  await storageOf(neighbour).put("kept", Buffer.from("kept"));
  const role = await createRole.call(owner, { name: "Held", permissions: [] });
  const invited = await joinByLink(owner, "invited@example.com", { role: role.id });
  const folder = join(process.env.DATA_DIR, "files", id);
  expect(existsSync(folder)).toBe(true);

  await expect(deleteWorkspace.call(owner, { confirm: neighbour.slug })).rejects.toThrow(slug);
  await deleteWorkspace.call(owner, { confirm: slug });
  expect([await rowCounts(workspace), existsSync(folder)]).toEqual([{}, false]);
  const accounts = await unscoped().user.findMany({ where: { id: { in: [invited, owner.id] } } });
  expect(accounts.map((account) => account.id)).toEqual([owner.id]);
  expect(await rowCounts(neighbour)).toMatchObject({ members: 1 });

  await storageOf(workspace).put("written-by-a-late-job", Buffer.from("late"));
  await purgeDeletedFiles();
  expect([existsSync(folder), String(await storageOf(neighbour).read("kept"))]).toEqual([false, "kept"]);
});

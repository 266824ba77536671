import { beforeEach, expect, test } from "vitest";
import { createCollection, getCollection, updateCollection } from "@/lib/modules/collections/server";
import { grantablePermissions } from "@/lib/modules/team/schema";
import { createApiKey, listRoles, readMembers, selectMemberIds } from "@/lib/modules/team/server";
import { inWorkspace } from "@/lib/platform/context";
import { unscoped } from "@/lib/platform/db/client";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

const PHONE = "+44 20 7946 0000";
let workspace, api, owner, editor;

beforeEach(async () => {
  workspace = await createTestWorkspace();
  api = restClient(await workspace.apiKey());
  await workspace.member("editor");
  const set = await getCollection.call(workspace.owner, { key: "_members" });
  const fields = [
    { key: "desk", label: "Desk", type: "text" },
    { key: "phone", label: "Phone", type: "phone", privacy: { mode: "mask", mask: "phone", never: true } },
  ];
  await updateCollection.call(workspace.owner, { ...set, fields });
  [owner, editor] = (await api("GET", "/members")).body.data;
  await api("PATCH", `/members/${editor.id}`, { custom: { desk: "Library", phone: PHONE } });
});

test("members carry custom fields in lists, filters and exports, with private values withheld", async () => {
  const listed = await api("GET", "/members?filter[custom.desk]=Library");
  expect(listed.body.data).toMatchObject([{ id: editor.id, custom: { values: { desk: "Library" } } }]);
  const options = (await api("GET", "/members/options/custom.desk")).body.data;
  expect(options).toMatchObject([{ label: "Library", count: 1 }]);
  const exported = String((await api("GET", "/members/export")).body);
  expect(exported).toMatch(/Desk,Phone[^]*Library/);
  expect(JSON.stringify([listed, exported, await api("GET", "/audit-events")])).not.toContain("7946");
});

test("a bad value is refused by name, and takes a change of role down with it", async () => {
  const { body } = await api("PATCH", `/members/${editor.id}`, { role: "admin", custom: { phone: "call me" } });
  expect(Object.keys(body.fields)).toEqual(["custom.phone"]);
  expect((await api("GET", `/members/${editor.id}`)).body.data.role).toBe("editor");
});

test("a removed member's values go with them", async () => {
  const kept = () => unscoped().$queryRaw`SELECT id FROM records WHERE id = ${editor.id}`;
  expect(await kept()).toHaveLength(1);
  await api("DELETE", `/members/${editor.id}`);
  expect(await kept()).toEqual([]);
});

test("another module reads the members that were chosen, in their order", async () => {
  await inWorkspace(workspace.owner, async (context) => {
    expect(await selectMemberIds(context, { ids: [editor.id, "mem_gone", owner.id] })).toEqual([editor.id, owner.id]);
    const others = { matching: { filter: {}, sort: "name" }, except: [owner.id] };
    const ids = await selectMemberIds(context, others);
    expect(await readMembers(context, ids)).toMatchObject([
      { name: "Test editor", custom: { values: { desk: "Library" } } },
    ]);
  });
});

test("nobody can give a role that reveals a field which they may not see", async () => {
  const fields = [{ key: "pay", label: "Pay", type: "text", privacy: { roles: ["editor"] } }];
  await createCollection.call(workspace.owner, { key: "staff", name: "Staff", fields });
  const manager = await workspace.member(
    grantablePermissions.map(({ key }) => key).filter((key) => !key.startsWith("privacy.")),
  );
  await expect(createApiKey.call(manager, { name: "Peek", role: "editor" })).rejects.toThrow(/private field “Pay”/);
  const grantable = (await listRoles.call(manager, {})).filter((role) => role.grantable);
  expect(grantable.map(({ id }) => id)).toEqual(["viewer", manager.role]);
});

test("a demoted member loses a key that reveals a field which they may no longer see", async () => {
  const fields = [{ key: "fee", label: "Fee", type: "text", privacy: { roles: ["editor"] } }];
  await createCollection.call(workspace.owner, { key: "tutors", name: "Tutors", fields });
  const admin = await workspace.member("admin");
  const keys = [];
  for (const role of ["editor", "viewer"]) keys.push((await createApiKey.call(admin, { name: role, role })).key);
  const permissions = grantablePermissions.map(({ key }) => key).filter((key) => !key.startsWith("privacy."));
  const role = (await api("POST", "/roles", { name: "Deputy", permissions })).body.data.id;
  const seat = (await api("GET", "/members")).body.data.find(({ user_id }) => user_id === admin.id);
  await api("PATCH", `/members/${seat.id}`, { role });
  const statuses = await Promise.all(keys.map(async (key) => (await restClient(key)("GET", "/workspace")).status));
  expect(statuses).toEqual([401, 200]);
});

import { beforeEach, describe, expect, test } from "vitest";
import * as team from "@/lib/modules/team/server";
import { findInvitation } from "@/lib/platform/auth/invitations";
import { actorForApiKey, actorForMember } from "@/lib/platform/directory/actors";
import { invite, newEmail } from "../../support/accounts";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

const forbidden = { code: "forbidden" };
let workspace, owner, admin;

const seatOf = async ({ id }) => ({
  id: (await team.listMembers.call(owner, {})).data.find(({ user_id }) => user_id === id).id,
});
const roleOf = async ({ id }) => (await actorForMember(id, workspace.slug))?.role;
const keyBy = async (actor, role) => (await team.createApiKey.call(actor, { name: role, role })).key;

beforeEach(async () => {
  workspace = await createTestWorkspace();
  ({ owner } = workspace);
  admin = await workspace.member("admin");
});

describe("nobody can grant more than they hold", () => {
  test("an admin cannot make an owner by role, invitation or key", async () => {
    await expect(team.updateMember.call(admin, { ...(await seatOf(admin)), role: "owner" })).rejects.toMatchObject(
      forbidden,
    );
    await expect(invite(admin, newEmail(), "owner")).rejects.toMatchObject(forbidden);
    await expect(keyBy(admin, "owner")).rejects.toMatchObject(forbidden);
    const api = restClient(await keyBy(admin, "admin"));
    expect((await api("POST", "/api-keys", { name: "Up", role: "owner" })).status).toBe(403);
  });

  test("an admin cannot demote or remove an owner, or undo what only an owner could give", async () => {
    await workspace.member("owner");
    const email = newEmail();
    const key = await team.createApiKey.call(owner, { name: "Top", role: "owner" });
    const invitation = await team.createInvitation.call(owner, { email, role: "owner" });
    for (const attempt of [
      async () => team.updateMember.call(admin, { ...(await seatOf(owner)), role: "viewer" }),
      async () => team.removeMember.call(admin, await seatOf(owner)),
      () => team.revokeApiKey.call(admin, key),
      () => team.revokeInvitation.call(admin, invitation),
      () => invite(admin, email, "viewer"),
    ]) {
      await expect(attempt()).rejects.toMatchObject(forbidden);
    }
  });

  test("a custom role gives only its own permissions, and cannot widen itself", async () => {
    const held = ["roles.manage", "api_keys.manage", "members.manage"];
    const manager = await workspace.member(held);
    const wider = [...held, "audit_events.read"];
    await expect(team.updateRole.call(manager, { id: manager.role, permissions: wider })).rejects.toThrow(
      /Read the audit log/,
    );
    await expect(team.createRole.call(manager, { name: "More", permissions: wider })).rejects.toMatchObject(forbidden);
    await expect(keyBy(manager, "viewer")).rejects.toMatchObject(forbidden);
    const less = await team.createRole.call(manager, { name: "Less", permissions: ["api_keys.manage"] });
    const api = restClient(await keyBy(manager, less.id));
    expect([(await api("GET", "/api-keys")).status, (await api("GET", "/members")).status]).toEqual([200, 403]);
  });

  test("no custom role holds what is the owners' alone, and none comes from another workspace", async () => {
    await expect(team.createRole.call(owner, { name: "X", permissions: ["workspace.own"] })).rejects.toMatchObject({
      code: "invalid",
    });
    const foreign = await (await createTestWorkspace()).member(["members.read"]);
    await expect(keyBy(owner, foreign.role)).rejects.toThrow(/There is no role/);
  });

  test("a demoted member loses the links and keys that could restore them, and keeps the rest", async () => {
    const [high, low] = [await keyBy(admin, "admin"), await keyBy(admin, "viewer")];
    const viaKey = await actorForApiKey(high);
    const links = [await invite(admin, newEmail(), "viewer"), await invite(viaKey, newEmail(), "admin")];
    const grandchild = await keyBy(viaKey, "admin");
    await team.updateMember.call(owner, { ...(await seatOf(admin)), role: "editor" });
    expect(
      await Promise.all([...links.map((link) => findInvitation(link)), ...[high, grandchild].map(actorForApiKey)]),
    ).toEqual([null, null, null, null]);
    expect((await actorForApiKey(low)).role).toBe("viewer");
  });

  test("a removed member's keys go with them unless they are kept on purpose", async () => {
    const other = await workspace.member("admin");
    const [lost, kept] = [await keyBy(admin, "viewer"), await keyBy(other, "viewer")];
    await team.removeMember.call(owner, await seatOf(admin));
    await team.removeMember.call(owner, { ...(await seatOf(other)), keep_keys: true });
    expect([await roleOf(admin), await actorForApiKey(lost)]).toEqual([undefined, null]);
    expect(await actorForApiKey(kept)).not.toBeNull();
  });
});

describe("ownership", () => {
  test("the last owner cannot leave, step down or be removed", async () => {
    const seat = await seatOf(owner);
    await expect(team.leaveWorkspace.call(owner, {})).rejects.toThrow(/only owner/);
    await expect(team.updateMember.call(owner, { ...seat, role: "admin" })).rejects.toThrow(/only owner/);
    expect((await restClient(await workspace.apiKey())("DELETE", `/members/${seat.id}`)).status).toBe(409);
  });

  test("when every owner leaves at once, one stays", async () => {
    const owners = [owner, await workspace.member("owner"), await workspace.member("owner")];
    await Promise.allSettled(owners.map((each) => team.leaveWorkspace.call(each, {})));
    expect((await Promise.all(owners.map(roleOf))).filter(Boolean)).toEqual(["owner"]);
  });

  test("transferring it makes the old owner an admin", async () => {
    await expect(team.transferOwnership.call(owner, await seatOf(owner))).rejects.toThrow(/another member/);
    await team.transferOwnership.call(owner, await seatOf(admin));
    expect([await roleOf(owner), await roleOf(admin)]).toEqual(["admin", "owner"]);
  });
});

describe("custom roles", () => {
  test("a change applies at once to all who hold the role", async () => {
    const role = await team.createRole.call(owner, { name: "Auditor", permissions: ["audit_events.read"] });
    const api = restClient(await keyBy(owner, role.id));
    expect((await api("GET", "/audit-events")).status).toBe(200);
    await team.updateRole.call(owner, { id: role.id, permissions: [] });
    expect((await api("GET", "/audit-events")).status).toBe(403);
  });

  test("narrowing one withdraws the links that its members and keys could no longer make", async () => {
    const holder = await workspace.member(["members.manage"]);
    const key = await actorForApiKey(await keyBy(owner, holder.role));
    const links = [await invite(holder, newEmail(), holder.role), await invite(key, newEmail(), holder.role)];
    await team.updateRole.call(owner, { id: holder.role, permissions: [] });
    expect(await Promise.all(links.map((link) => findInvitation(link)))).toEqual([null, null]);
  });

  describe("a key never comes to hold more than its maker", () => {
    const [MAKES, READS] = ["api_keys.manage", "audit_events.read"];
    const roleWith = async (...permissions) =>
      (await team.createRole.call(owner, { name: newEmail(), permissions })).id;
    const change = async (id, permissions, options = {}) =>
      (await team.updateRole.call(owner, { id, permissions, ...options })).revoked_keys;
    const working = (keys) => Promise.all(keys.map(async (key) => Boolean(await actorForApiKey(key))));

    test("when the maker's role is narrowed", async () => {
      const [maker, reader, idle] = [await workspace.member([MAKES, READS]), await roleWith(READS), await roleWith()];
      const keys = [reader, idle, maker.role].map((role) => keyBy(maker, role));
      keys.push(keyBy(owner, reader));
      const made = await Promise.all(keys);
      expect(await change(maker.role, [MAKES])).toEqual([reader]);
      expect(await working(made)).toEqual([false, true, true, true]);
    });

    test("when the role of a key that made it is narrowed, however long the chain was", async () => {
      const [first, second] = [await roleWith(MAKES, READS), await roleWith(MAKES, READS)];
      const top = await keyBy(owner, first);
      const middle = await actorForApiKey(await keyBy(await actorForApiKey(top), second));
      const lower = await keyBy(middle, second);
      const last = await keyBy(await actorForApiKey(lower), second);
      await team.revokeApiKey.call(owner, { id: middle.id });
      await change(first, [MAKES]);
      expect(await working([top, lower, last])).toEqual([true, false, false]);
    });

    test("when its own role is widened, and nor does an invitation", async () => {
      const [maker, role] = [await workspace.member([MAKES, "members.manage"]), await roleWith()];
      const keys = [await keyBy(maker, role), await keyBy(admin, role)];
      const link = await invite(maker, newEmail(), role);
      await change(role, [READS]);
      expect([await working(keys), await findInvitation(link)]).toEqual([[false, true], null]);
    });

    test("unless it is kept on purpose, which a later change respects", async () => {
      const maker = await workspace.member([MAKES, READS]);
      const key = await keyBy(maker, await roleWith(READS));
      await change(maker.role, [MAKES], { keep_keys: true });
      expect([await change(maker.role, []), await working([key])]).toEqual([[], [true]]);
    });
  });

  test("a change made from an old copy does not bring back a permission that was taken away", async () => {
    const { id, permissions } = await team.createRole.call(owner, {
      name: "Desk",
      permissions: ["records.read", "privacy.reveal"],
    });
    const fromOldCopy = { id, expected_permissions: permissions };
    await team.updateRole.call(owner, { ...fromOldCopy, permissions: ["records.read"] });
    const widening = team.updateRole.call(admin, { ...fromOldCopy, permissions: [...permissions, "files.read"] });
    await expect(widening).rejects.toThrow(/after you opened it/);
    expect((await team.listRoles.call(owner, {})).at(-1).permissions).toEqual(["records.read"]);
  });

  test("one that is held cannot be deleted, and says by how many", async () => {
    const { role } = await workspace.member([]);
    await expect(team.deleteRole.call(owner, { id: role })).rejects.toThrow("still held by 1 member.");
    await keyBy(owner, role);
    await expect(team.deleteRole.call(owner, { id: role })).rejects.toThrow("still held by 1 member and 1 API key.");
  });

  test("none can pass for a built-in one, and those cannot be changed", async () => {
    await expect(team.createRole.call(owner, { name: " OWNER ", permissions: [] })).rejects.toThrow(/already a role/);
    await expect(team.updateRole.call(owner, { id: "viewer", name: "Guest" })).rejects.toThrow(/cannot be changed/);
  });
});

import { newId } from "@/lib/core/ids";
import { unscoped } from "@/lib/platform/db/client";
import { actorForMember } from "@/lib/platform/directory/actors";
import { hashToken, randomToken } from "@/lib/platform/secrets";

/** A workspace and its owner. A role is a built-in name, or a list of permission keys for a custom one. */
export async function createTestWorkspace(settings = {}) {
  const db = unscoped();
  const id = newId("ws");
  const slug = `test-${id.slice(-10)}`;
  const workspace = await db.workspace.create({ data: { id, slug, name: "Test school", ...settings } });

  async function holding(role) {
    if (typeof role === "string") return { workspace_id: id, role };
    const roleId = newId("rol");
    await db.role.create({ data: { id: roleId, workspace_id: id, name: roleId, permissions: role } });
    return { workspace_id: id, role: "custom", role_id: roleId };
  }

  /** Adds a member and returns them as an actor. */
  async function member(role) {
    const userId = newId("usr");
    const name = `Test ${typeof role === "string" ? role : "member"}`;
    await db.user.create({ data: { id: userId, email: `${userId}@example.com`, name, verified_at: new Date() } });
    await db.member.create({ data: { id: newId("mem"), user_id: userId, ...(await holding(role)) } });
    return actorForMember(userId, workspace.slug);
  }

  async function apiKey(role = "owner") {
    const key = randomToken();
    await db.apiKey.create({
      data: { id: newId("key"), name: "Test key", key_hash: hashToken(key), ...(await holding(role)) },
    });
    return key;
  }

  return { id, slug: workspace.slug, owner: await member("owner"), member, apiKey };
}

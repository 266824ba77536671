import type { Actor, Workspace } from "@/lib/core/actor";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import { ACCESS, type Authority } from "@/lib/core/permissions";
import { pool, unscoped } from "../db/client";
import { hashToken } from "../secrets";
import { WORKSPACE_FIELDS } from "./workspaces";

function authority(role: string, permissions: string[] | null | undefined): Authority {
  return { role, grants: permissions ? [ACCESS.key, ...permissions] : null };
}

/** Null when the person is not a member, or there is no such workspace: the two look alike. */
export async function actorForMember(userId: string, slug: string): Promise<Actor | null> {
  const member = await unscoped().member.findFirst({
    where: { user_id: userId, workspace: { slug } },
    include: { user: true, custom_role: true, workspace: { select: WORKSPACE_FIELDS } },
  });
  if (!member) return null;
  const { user, workspace, role, custom_role } = member;
  const held = authority(custom_role?.id ?? role, custom_role?.permissions);
  return { type: "user", id: user.id, name: user.name, locale: user.locale, workspace, ...held };
}

interface KeyRow {
  id: string;
  name: string;
  role: string;
  permissions: string[] | null;
  stale: boolean;
  workspace: Workspace;
  quotas: unknown;
}

// One prepared statement, since every REST request starts with it.
const FIND_KEY = `
  SELECT k.id, k.name, coalesce(k.role_id, k.role) AS role, r.permissions,
         coalesce(k.last_used_at < now() - interval '1 minute', true) AS stale,
         json_build_object('id', w.id, 'slug', w.slug, 'name', w.name, 'time_zone', w.time_zone, 'locales', w.locales,
                           'suspended', w.suspended) AS workspace, w.quotas
  FROM api_keys k JOIN workspaces w ON w.id = k.workspace_id LEFT JOIN roles r ON r.id = k.role_id
  WHERE k.key_hash = $1`;

export async function findApiKey(key: string): Promise<{ actor: Actor; quotas: unknown } | null> {
  const { rows } = await pool().query<KeyRow>({ name: "find-api-key", text: FIND_KEY, values: [hashToken(key)] });
  if (!rows[0]) return null;
  const { id, name, role, permissions, stale, workspace, quotas } = rows[0];
  if (stale) await pool().query("UPDATE api_keys SET last_used_at = now() WHERE id = $1", [id]);
  const held = authority(role, permissions);
  return { actor: { type: "api_key", id, name, locale: DEFAULT_LOCALE, workspace, ...held }, quotas };
}

export async function actorForApiKey(key: string): Promise<Actor | null> {
  return (await findApiKey(key))?.actor ?? null;
}

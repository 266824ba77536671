import { LRUCache } from "lru-cache";
import type { Actor, Workspace } from "@/lib/core/actor";
import { DEFAULT_LOCALE, msg, translate } from "@/lib/core/messages";
import { unscoped } from "../db/client";
import { env } from "../env";
import { hostName } from "../http/host-name";
import { singleton } from "../singleton";

export const WORKSPACE_FIELDS = {
  id: true,
  slug: true,
  name: true,
  time_zone: true,
  locales: true,
  suspended: true,
} as const;
export const DEFAULT_WORKSPACE_SETTING = "default_workspace";

/** How long another process may go on answering for a domain that has changed hands. */
const DOMAIN_CACHE_MS = 5000;

export function findWorkspace(where: { id: string } | { slug: string }): Promise<Workspace | null> {
  return unscoped().workspace.findUnique({ where, select: WORKSPACE_FIELDS });
}

/** `DEFAULT_WORKSPACE`, or else the first one made. Null once that is deleted: no other takes its place. */
export async function defaultWorkspace(): Promise<Workspace | null> {
  const slug = env().DEFAULT_WORKSPACE;
  if (slug) return findWorkspace({ slug });
  const pinned = await unscoped().instanceSetting.findUnique({ where: { key: DEFAULT_WORKSPACE_SETTING } });
  return pinned && findWorkspace({ id: pinned.value });
}

// All domains are read at once, so that made-up Host headers cost neither a query nor memory.
const domains = singleton(
  "domains",
  () =>
    new LRUCache<"all", Map<string | null, Workspace>>({
      max: 1,
      ttl: DOMAIN_CACHE_MS,
      ignoreFetchAbort: true,
      async fetchMethod() {
        const rows = await unscoped().workspace.findMany({
          where: { domain_verified_at: { not: null } },
          select: { ...WORKSPACE_FIELDS, domain: true },
        });
        return new Map(rows.map(({ domain, ...workspace }) => [domain, workspace]));
      },
    }),
);

/** The workspace that has proved it owns the domain in a Host header. Cheap enough for every request. */
export async function workspaceForHost(host: string | null | undefined): Promise<Workspace | null> {
  if (!host) return null;
  return (await domains().fetch("all"))?.get(hostName(host)) ?? null;
}

export function forgetDomains(): void {
  domains().clear();
}

export interface Membership extends Workspace {
  logo_id: string | null;
  /** A built-in role, or "custom". */
  role: string;
}

/** The workspaces that a person belongs to, in the order they joined. */
export async function workspacesOf(userId: string): Promise<Membership[]> {
  const members = await unscoped().member.findMany({
    where: { user_id: userId },
    orderBy: { id: "asc" },
    select: { role: true, workspace: { select: { ...WORKSPACE_FIELDS, logo_id: true } } },
  });
  return members.map(({ role, workspace }) => ({ ...workspace, role }));
}

/** For commands and schedules, which nobody is signed in to. */
export function systemActor(workspace: Workspace): Actor {
  const name = translate(msg("core.system"));
  return { type: "system", id: "system", name, role: "owner", grants: null, locale: DEFAULT_LOCALE, workspace };
}

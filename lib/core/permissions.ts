import type { MessageKey } from "./messages";

export const BUILT_IN_ROLES = ["owner", "admin", "editor", "viewer"] as const;
export type BuiltInRole = (typeof BUILT_IN_ROLES)[number];

export interface Permission {
  /** Stored in custom roles, so it never changes. */
  key: string;
  label: MessageKey;
  /** The least of the built-in roles that holds it. */
  from: BuiltInRole;
  /** Whether it can still be used in a workspace that the operator has suspended. */
  despiteSuspension?: boolean;
}

/** A built-in role by name, or a custom role by id with its permission keys. */
export interface Authority {
  role: string;
  grants: string[] | null;
}

/** For what every member may do, such as reading their own notifications. Every role includes it. */
export const ACCESS: Permission = { key: "workspace.access", label: "core.permissions.access", from: "viewer" };

export function can({ role, grants }: Authority, permission: Permission): boolean {
  if (grants) return grants.includes(permission.key);
  const rank = BUILT_IN_ROLES.indexOf(role as BuiltInRole);
  return rank >= 0 && rank <= BUILT_IN_ROLES.indexOf(permission.from);
}

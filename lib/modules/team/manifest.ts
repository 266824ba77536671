import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

const permissions = {
  readMembers: { key: "members.read", label: "team.permissions.read_members", from: "viewer" },
  manageMembers: { key: "members.manage", label: "team.permissions.manage_members", from: "admin" },
  manageRoles: { key: "roles.manage", label: "team.permissions.manage_roles", from: "admin" },
  manageKeys: { key: "api_keys.manage", label: "team.permissions.manage_keys", from: "admin" },
  readAudit: { key: "audit_events.read", label: "team.permissions.read_audit", from: "admin" },
  manageWorkspace: { key: "workspace.manage", label: "team.permissions.manage_workspace", from: "admin" },
  own: { key: "workspace.own", label: "team.permissions.own", from: "owner" },
} satisfies Record<string, Permission>;

export const teamManifest = {
  label: "team.label",
  permissions,
  navigation: [
    {
      label: "team.general.title",
      path: "/settings/general",
      icon: "settings",
      group: "settings",
      permission: permissions.manageWorkspace,
    },
    {
      label: "team.members.title",
      path: "/settings/members",
      icon: "users",
      group: "settings",
      permission: permissions.readMembers,
    },
    {
      label: "team.roles.title",
      path: "/settings/roles",
      icon: "shield",
      group: "settings",
      permission: permissions.manageRoles,
    },
    {
      label: "team.keys.title",
      path: "/settings/api-keys",
      icon: "key-round",
      group: "settings",
      permission: permissions.manageKeys,
    },
    {
      label: "team.audit.title",
      path: "/settings/audit",
      icon: "scroll-text",
      group: "settings",
      permission: permissions.readAudit,
    },
  ],
  commands: [
    {
      label: "team.members.invite",
      path: "/settings/members?new=1",
      icon: "user-plus",
      permission: permissions.manageMembers,
    },
    { label: "team.roles.new", path: "/settings/roles?new=1", icon: "shield", permission: permissions.manageRoles },
    { label: "team.keys.new", path: "/settings/api-keys?new=1", icon: "key-round", permission: permissions.manageKeys },
  ],
} satisfies Manifest;

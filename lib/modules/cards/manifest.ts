import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

const permissions = {
  read: { key: "cards.read", label: "cards.permissions.read", from: "viewer" },
  design: { key: "cards.design", label: "cards.permissions.design", from: "editor" },
  print: { key: "cards.print", label: "cards.permissions.print", from: "editor" },
  revoke: { key: "cards.revoke", label: "cards.permissions.revoke", from: "editor" },
} satisfies Record<string, Permission>;

export const cardsManifest = {
  label: "cards.label",
  permissions,
  navigation: [
    {
      label: "cards.templates",
      path: "/cards/templates",
      icon: "layout-template",
      group: "cards",
      permission: permissions.read,
    },
    { label: "batches.title", path: "/cards/batches", icon: "printer", group: "cards", permission: permissions.read },
    {
      label: "cards.issued.title",
      path: "/cards/issued",
      icon: "id-card",
      group: "cards",
      permission: permissions.read,
    },
  ],
  commands: [
    {
      label: "editor.list.new",
      path: "/cards/templates?new=1",
      icon: "layout-template",
      permission: permissions.design,
    },
    { label: "batches.new", path: "/cards/batches/new", icon: "printer", permission: permissions.print },
  ],
} satisfies Manifest;

export { permissions as cardPermissions };

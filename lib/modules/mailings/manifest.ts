import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const mailingPermissions = {
  send: { key: "mailings.send", label: "mailings.permissions.send", from: "editor" },
} satisfies Record<string, Permission>;

export const mailingsManifest = {
  label: "mailings.label",
  permissions: mailingPermissions,
  navigation: [],
  commands: [
    { label: "mailings.command", path: "/email/mailings/new", icon: "mails", permission: mailingPermissions.send },
  ],
} satisfies Manifest;

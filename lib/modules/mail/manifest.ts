import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const mailPermissions = {
  read: { key: "emails.read", label: "mail.permissions.read", from: "viewer" },
  write: { key: "emails.write", label: "mail.permissions.write", from: "editor" },
  // It shows who was invited and written to, so a viewer does not see it.
  outbox: { key: "emails.outbox", label: "mail.permissions.outbox", from: "editor" },
} satisfies Record<string, Permission>;

const { read, write, outbox } = mailPermissions;

export const mailManifest = {
  label: "mail.label",
  permissions: mailPermissions,
  navigation: [{ label: "mail.label", path: "/email", icon: "mail", permission: read, group: "publishing" }],
  commands: [
    { label: "mail.templates.new", path: "/email?new=1", icon: "mail-plus", permission: write },
    { label: "mail.outbox.command", path: "/email/outbox", icon: "send", permission: outbox },
  ],
} satisfies Manifest;

import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const campaignPermissions = {
  read: { key: "campaigns.read", label: "campaigns.permissions.read", from: "viewer" },
  write: { key: "campaigns.write", label: "campaigns.permissions.write", from: "editor" },
  // Whoever sees a code can spend it, so a viewer does not.
  readCodes: { key: "codes.read", label: "campaigns.permissions.read_codes", from: "editor" },
  writeCodes: { key: "codes.write", label: "campaigns.permissions.write_codes", from: "editor" },
  exportCodes: { key: "codes.export", label: "campaigns.permissions.export_codes", from: "editor" },
  undo: { key: "redemptions.undo", label: "campaigns.permissions.undo", from: "editor" },
  redeem: { key: "codes.redeem", label: "campaigns.permissions.redeem", from: "editor" },
  configure: { key: "campaigns.configure", label: "campaigns.permissions.configure", from: "admin" },
} satisfies Record<string, Permission>;

const { read, write, readCodes, configure } = campaignPermissions;

export const campaignsManifest = {
  label: "campaigns.label",
  permissions: campaignPermissions,
  navigation: [
    { label: "campaigns.title", path: "/campaigns", icon: "ticket", permission: read, group: "codes" },
    {
      label: "campaigns.support.title",
      path: "/code-support",
      icon: "search",
      permission: readCodes,
      group: "codes",
    },
    { label: "campaigns.reward_types.title", path: "/reward-types", icon: "gift", permission: write, group: "codes" },
    {
      label: "campaigns.settings.title",
      path: "/settings/redeeming",
      icon: "tickets",
      permission: configure,
      group: "settings",
    },
  ],
  commands: [
    { label: "campaigns.new", path: "/campaigns/new", icon: "plus", permission: write },
    { label: "campaigns.reward_types.new", path: "/reward-types?new=1", icon: "gift", permission: write },
  ],
} satisfies Manifest;

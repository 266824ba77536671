import type { MessageKey } from "./messages";
import type { Permission } from "./permissions";

/** A place in the admin, offered to those who hold its permission. */
export interface Destination {
  label: MessageKey;
  /** Below `/admin/{workspace}`, with a leading slash. */
  path: string;
  /** A lucide icon name in kebab case. */
  icon: string;
  permission: Permission;
}

export const NAVIGATION_GROUPS = ["top", "records", "cards", "codes", "publishing", "settings"] as const;

export interface NavigationItem extends Destination {
  group: (typeof NAVIGATION_GROUPS)[number];
}

/** What a module adds to the sidebar, the palette and the role editor, as plain data. */
export interface Manifest {
  label: MessageKey;
  permissions: Record<string, Permission>;
  navigation: NavigationItem[];
  /** Create actions and other commands, for the palette. */
  commands: Destination[];
}

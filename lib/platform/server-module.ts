import type { Actor } from "@/lib/core/actor";
import type { MessageKey } from "@/lib/core/messages";
import type { Permission } from "@/lib/core/permissions";
import type { Context } from "./context";
import type { Operation } from "./operation";
import type { Job, Schedule } from "./queue/job";

/** Something that the palette or the home page links to. */
export interface Link {
  title: string;
  subtitle?: string;
  /** Below `/admin/{workspace}`, with a leading slash. */
  path: string;
}

export interface SearchSource {
  label: MessageKey;
  icon: string;
  permission: Permission;
  search(context: Context, text: string, limit: number): Promise<Link[]>;
}

/** What a module's `server/index.ts` hands to the registry. */
export interface ServerModule {
  operations: Operation[];
  /** From `defineSettings`; read at start, so that a bad value stops it with one clear line. */
  settings?(): unknown;
  jobs?: Job[];
  schedules?: Schedule[];
  search?: SearchSource[];
  /** Adds the module's invented sample data. Modules load in the registry's order. */
  loadSample?(actor: Actor): Promise<void>;
}

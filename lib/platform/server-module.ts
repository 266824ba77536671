import type { Actor } from "@/lib/core/actor";
import type { MessageKey } from "@/lib/core/messages";
import type { Permission } from "@/lib/core/permissions";
import type { WorkStatus } from "@/lib/core/schemas";
import type { Context } from "./context";
import type { Prisma } from "./db";
import type { Operation } from "./operation";
import type { Job, Schedule } from "./queue/job";
import type { CodeShortcode } from "./shortcode";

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

export interface NotSample {
  NOT: { created_at: { gte: Date; lte: Date } }[];
}

/** A line in the home page's first-steps list, shown to those who could do it. */
export interface FirstStep {
  label: MessageKey;
  description: MessageKey;
  path: string;
  permission: Permission;
  /** `own` is a `where` that leaves out the rows made by loading sample data. */
  done(context: Context, own: NotSample): Promise<boolean>;
}

/** A count on the home page, with a chart of how many came on each recent day. */
export interface Statistic {
  label: MessageKey;
  icon: string;
  path: string;
  permission: Permission;
  /** Selects `at`, a timestamp, for each thing counted: `SELECT created_at AS at FROM things`. */
  rows: Prisma.Sql;
}

export interface RecentWork extends Link {
  at: Date;
  status?: WorkStatus;
}

export interface RecentSource {
  icon: string;
  permission: Permission;
  /** Newest first. */
  list(context: Context, limit: number): Promise<RecentWork[]>;
}

export interface HomeContribution {
  steps?: FirstStep[];
  statistics?: Statistic[];
  recent?: RecentSource[];
}

/** What a module's `server/index.ts` hands to the registry. */
export interface ServerModule {
  operations: Operation[];
  /** From `defineSettings`; read at start, so that a bad value stops it with one clear line. */
  settings?(): unknown;
  jobs?: Job[];
  schedules?: Schedule[];
  /** Upkeep that belongs to no workspace. Every worker runs it, so it claims what it works on. */
  chores?: { everyMs: number; run(): Promise<void> }[];
  search?: SearchSource[];
  home?: HomeContribution;
  /** Tags that every workspace can use in its rich text. */
  shortcodes?: CodeShortcode[];
  /**
   * Adds the module's invented sample data, once, in the registry's order. After a crash the module that was
   * cut short is called again, so it skips what it finds already made.
   */
  loadSample?(actor: Actor): Promise<void>;
}

export interface NamedModule extends ServerModule {
  /** Its key in the registry. Workspaces store it, so it never changes. */
  name: string;
}

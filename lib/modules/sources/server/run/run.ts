import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { newId } from "@/lib/core/ids";
import type { Message } from "@/lib/core/messages";
import { storable } from "@/lib/modules/imports/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { Prisma, Sync } from "@/lib/platform/db";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { MAX_SYNC_ISSUES } from "../../schema";
import type { StoredSource } from "../stored-source";

const checkpointSchema = z.object({
  /** Fetching: the cursor or address of the next page, and how often it has been asked for again. */
  next: z.string().optional(),
  tries: z.number().default(0),
  /** How many of those times were for anything but a 429. */
  faults: z.number().default(0),
  /** The highest total that a page has given, and whether the last page said that more follow. */
  promised: z.number().default(0),
  more: z.boolean().default(false),
  /** A digest of the last page's ids, the longest page so far, and whether the last was shorter. */
  digest: z.string().optional(),
  longest: z.number().default(0),
  short: z.boolean().default(false),
  /** Pages in a row that brought no new id. */
  barren: z.number().default(0),
  /** The fields whose path some row had. */
  present: z.array(z.string()).default([]),
  table: z.boolean().default(false),
  decimal_point: z.boolean().default(true),
  /** Archiving: the last remote id looked at. */
  after_id: z.string().default(""),
  /** Writing and linking: the last row done. */
  after_row: z.number().default(0),
});

export type Checkpoint = z.output<typeof checkpointSchema>;

/** One worker's hold on a sync. */
export interface Run {
  /** Whoever started it. */
  actor: Actor;
  source: StoredSource;
  sync: Sync;
  /** The pages that this worker has read. */
  visited: Set<string>;
}

export interface Issue {
  row?: number;
  field_id?: string;
  record_id?: string;
  rejected?: boolean;
  message: Message;
}

export interface Progress extends Omit<Prisma.SyncUncheckedUpdateManyInput, "checkpoint"> {
  checkpoint?: Partial<Checkpoint>;
  issues?: Issue[];
  /** Further issues, which are only counted. */
  unlisted?: number;
}

/** The sync was cancelled, or another worker has taken it over. */
export class Superseded extends Error {}

export function checkpointOf({ sync }: Run): Checkpoint {
  return checkpointSchema.parse(sync.checkpoint);
}

/** Does one piece of a sync and notes how far it has come, in one transaction, so that no piece is ever done twice. */
export async function step(run: Run, work: (context: Context) => Promise<Progress>): Promise<void> {
  const { id, step: expected, issue_count } = run.sync;
  run.sync = await inWorkspace(run.actor, async (context) => {
    const { db } = context;
    const held = await db.$executeRaw`
      SELECT FROM syncs WHERE id = ${id} AND step = ${expected} AND status = 'processing' FOR NO KEY UPDATE`;
    if (!held) throw new Superseded();
    const { checkpoint, issues = [], unlisted = 0, ...changes } = await work(context);
    const kept = issues.slice(0, Math.max(0, MAX_SYNC_ISSUES - issue_count));
    if (kept.length) {
      await db.syncIssue.createMany({
        data: kept.map(({ message, rejected = false, ...about }) => ({
          ...about,
          id: newId("iss"),
          sync_id: id,
          rejected,
          message: storable(message),
        })),
      });
    }
    const data = { ...changes, step: expected + 1, issue_count: issue_count + issues.length + unlisted };
    return db.sync.update({
      where: { id },
      data: { ...data, checkpoint: checkpoint && { ...checkpointOf(run), ...checkpoint } },
    });
  });
}

/** Records are written in the source's name, and alike whether a person or the schedule started the sync. */
export function asSource(context: Context, { source }: Run): Context {
  return { ...context, actor: { ...systemActor(context.workspace), name: source.name } };
}

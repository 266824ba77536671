import type { Actor, Workspace } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg, translate } from "@/lib/core/messages";
import { can, type Permission } from "@/lib/core/permissions";
import { type Db, PREPARED, type Prisma } from "./db";
import { unscoped } from "./db/client";
import { explainDatabaseError } from "./db/errors";
import { log } from "./log";
import { SuspensionError } from "./outage";

export interface AuditEntry {
  /** Defaults to the operation's name. */
  action?: string;
  target_id?: string;
  /** What a person calls the target. */
  label?: string;
  /** Set whenever the entry copies a record's data, so that erasing the person finds it. */
  record_id?: string;
  /** Shown to everyone who may read the log: never a secret or a private value. */
  before?: object;
  after?: object;
}

/** One actor's transaction in one workspace. */
export interface Context {
  actor: Actor;
  workspace: Workspace;
  /** Sees only this workspace's rows, and fills in `workspace_id` on insert. */
  db: Db;
  /** The workspace's own quotas as they are stored, for `quotasOf`. */
  storedQuotas: unknown;
  audit(entry: AuditEntry): void;
  /** For effects outside the database. A failure is logged, since the commit stands. */
  afterCommit(effect: () => unknown): void;
}

const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 120_000 };

export function authorise(actor: Actor, permission: Permission): void {
  if (actor.workspace.suspended && !permission.despiteSuspension) {
    throw new AppError("forbidden", msg("instance.suspended.refusal"));
  }
  if (can(actor, permission)) return;
  const label = translate(msg(permission.label), actor.locale);
  throw new AppError("forbidden", msg("core.errors.forbidden", { permission: label }));
}

function auditRow(actor: Actor, { action, before, after, ...target }: AuditEntry): Prisma.AuditEventCreateManyInput {
  if (!action) throw new Error("An audit entry outside an operation must name its action.");
  const { type, id, name, address, user_agent } = actor;
  const who = { actor_type: type, actor_id: id, actor_name: name, address, user_agent };
  return { id: newId("aud"), action, ...who, ...target, before, after };
}

/** Reads what the operator may change at any time in the same statement, so that it costs no round trip. */
async function enter(db: Db, { id }: Workspace): Promise<{ suspended: boolean | null; quotas: unknown } | undefined> {
  const [row] = await db.$queryRaw<{ suspended: boolean | null; quotas: unknown }[]>`${PREPARED}
    SELECT set_config('role', 'pg_database_owner', true) AS role, set_config('app.workspace', ${id}, true) AS id,
           suspended, quotas
    FROM (SELECT) always LEFT JOIN workspaces ON id = ${id}`;
  return row;
}

/** Opens the workspace's transaction, under row-level security. It checks no permission: operations do. */
export async function inWorkspace<T>(actor: Actor, work: (context: Context) => Promise<T>): Promise<T> {
  const entries: AuditEntry[] = [];
  const effects: (() => unknown)[] = [];
  const result = await unscoped()
    .$transaction(async (db) => {
      const standing = await enter(db, actor.workspace);
      if (standing?.suspended && actor.in_job) throw new SuspensionError("The workspace has been suspended.");
      const value = await work({
        actor,
        workspace: actor.workspace,
        db,
        storedQuotas: standing?.quotas,
        audit: (entry) => void entries.push(entry),
        afterCommit: (effect) => void effects.push(effect),
      });
      if (entries.length) await db.auditEvent.createMany({ data: entries.map((entry) => auditRow(actor, entry)) });
      return value;
    }, TRANSACTION_LIMITS)
    .catch((error: unknown) => {
      throw explainDatabaseError(error);
    });
  for (const effect of effects) {
    try {
      await effect();
    } catch (err) {
      log().error({ err }, "An effect failed after its commit");
    }
  }
  return result;
}

// What the operator sees of workspaces and does to them. Callers check who is asking.
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { type Page, pageWindow, toPage } from "@/lib/core/paging";
import { type OwnQuotas, ownQuotasSchema, type Quotas, type Usage } from "@/lib/core/quotas";
import { parse } from "@/lib/core/validation";
import { type Context, inWorkspace } from "../context";
import { escapeLike, Prisma } from "../db";
import { unscoped } from "../db/client";
import { forgetSuspensions } from "../directory/suspended";
import { findWorkspace, forgetDomains, systemActor } from "../directory/workspaces";
import { quotasFrom } from "../quota-settings";
import { USAGE } from "../quotas";

export interface WorkspaceSummary {
  slug: string;
  name: string;
  suspended: boolean;
  members: number;
  used: Usage;
  /** In force. */
  quotas: Quotas;
  own_quotas: OwnQuotas;
}

/** The operator's name for the workspace's audit log. Without one, the entry is the system's. */
interface By {
  by?: { id: string; name: string };
}

export async function listWorkspaces(query: {
  search?: string;
  page: number;
  per_page: number;
}): Promise<Page<WorkspaceSummary>> {
  const pattern = `%${escapeLike(query.search ?? "")}%`;
  const matching = Prisma.sql`FROM workspaces WHERE slug ILIKE ${pattern} OR name ILIKE ${pattern}`;
  const { skip, take } = pageWindow(query);
  const [counted] = await unscoped().$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total ${matching}`;
  const rows = await unscoped().$queryRaw<Omit<WorkspaceSummary, "quotas">[]>`
    SELECT slug, name, suspended, quotas AS own_quotas,
           (SELECT count(*)::int FROM members WHERE workspace_id = w.id) AS members,
           json_build_object('storage_mb', ${USAGE.storage_mb}, 'records', ${USAGE.records},
                             'queued_jobs', ${USAGE.queued_jobs}) AS used
    FROM (SELECT * ${matching} ORDER BY slug OFFSET ${skip} LIMIT ${take}) w ORDER BY slug`;
  const summaries = rows.map((row) => ({ ...row, quotas: quotasFrom(row.own_quotas) }));
  return toPage(summaries, counted?.total ?? 0, query);
}

async function change<T>(slug: string, { by }: By, work: (context: Context) => Promise<T>): Promise<T> {
  const workspace = found(await findWorkspace({ slug }), msg("auth.errors.no_workspace", { slug }));
  return inWorkspace({ ...systemActor(workspace), ...(by && { type: "user", id: by.id, name: by.name }) }, work);
}

export async function setSuspended(slug: string, suspended: boolean, who: By = {}): Promise<void> {
  await change(slug, who, async ({ db, audit }) => {
    const { count } = await db.workspace.updateMany({ where: { suspended: !suspended }, data: { suspended } });
    if (count) audit(suspended ? { action: "workspace.suspend" } : { action: "workspace.resume" });
  });
  forgetSuspensions();
  forgetDomains();
}

/** Changes the quotas that are named, and returns all that are then in force. */
export function setQuotas(slug: string, input: unknown, who: By = {}): Promise<Quotas> {
  const given = Object.entries(parse(ownQuotasSchema, input)).filter(([, figure]) => figure !== undefined);
  return change(slug, who, async ({ db, audit }) => {
    const before = ownQuotasSchema.parse(found(await db.workspace.findFirst()).quotas);
    const after = { ...before, ...Object.fromEntries(given) };
    if (given.length) {
      await db.workspace.updateMany({ data: { quotas: after } });
      audit({ action: "workspace.set_quotas", before, after });
    }
    return quotasFrom(after);
  });
}

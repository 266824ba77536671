import { QUOTA_NAMES, type QuotaName } from "@/lib/core/quotas";
import { createWorkspace } from "@/lib/platform/auth/operator";
import { SetupError } from "@/lib/platform/env";
import { listWorkspaces, setQuotas, setSuspended } from "@/lib/platform/operator/workspaces";
import { openInstance, visitInstance } from "../process/instance";

export async function create(slug: string, options: { owner: string; name?: string; json?: boolean }): Promise<void> {
  await visitInstance();
  const created = await createWorkspace({ slug, owner: options.owner, name: options.name });
  if (options.json) return console.log(JSON.stringify(created));
  console.log(`Created the workspace ${created.workspace}.`);
  console.log(`Invitation for ${options.owner}: ${created.invite_url}`);
  console.log(`API key with the owner's role, shown only now: ${created.api_key}`);
}

export async function list({ json = false }: { json?: boolean }): Promise<void> {
  await openInstance();
  const { data } = await listWorkspaces({ page: 1, per_page: 1_000_000 });
  if (json) return console.log(JSON.stringify(data));
  const rows = data.map(({ slug, suspended, members, used }) => {
    return [slug, { suspended, members, ...used, storage_mb: Math.ceil(used.storage_mb) }];
  });
  console.table(Object.fromEntries(rows));
}

export async function suspend(slug: string, suspended: boolean): Promise<void> {
  await openInstance();
  await setSuspended(slug, suspended);
  console.log(`${slug} is ${suspended ? "suspended" : "active"}.`);
}

export async function quota(slug: string, changes: string[]): Promise<void> {
  const figures = changes.map((change) => {
    const [, name = "", figure] = /^(\w+)=(\d+|default)$/.exec(change) ?? [];
    if (!QUOTA_NAMES.includes(name as QuotaName)) {
      throw new SetupError(`Write NAME=NUMBER or NAME=default, not ${change}. The names: ${QUOTA_NAMES.join(", ")}.`);
    }
    return [name, figure === "default" ? null : Number(figure)];
  });
  await openInstance();
  const quotas = await setQuotas(slug, Object.fromEntries(figures));
  for (const name of QUOTA_NAMES) console.log(`${name}: ${quotas[name] ?? "no limit"}`);
}
